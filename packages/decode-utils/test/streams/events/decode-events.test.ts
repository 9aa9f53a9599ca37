import { decodeEvents } from 'decode-utils';
import guards from 'en-garde-guards';
import { createParser } from 'eventsource-parser';
import fc from 'fast-check';
import { eg } from 'util-en-garde';
import { RawJson } from 'util-en-garde/json';
import { describe, expect, it, vi } from 'vitest';
import { collect, cut, inChunks, outcomeOf, watchReports } from '../../fixtures/outcomes.js';
import { Person } from '../../fixtures/people.js';
import { serveEndless, serveStalled } from '../../fixtures/server.js';

const respond = (body, type = 'text/event-stream') =>
  new Response(body, { headers: { 'content-type': type } });
const read = (body, codecs = eg.unknown, options = {}) =>
  outcomeOf(decodeEvents(codecs, options)(respond(body)));
const message = (data, id = '') => ({ event: 'message', data, id });

it('agrees with eventsource-parser on random streams in random chunks', async () => {
  const word = fc.string({
    unit: fc.constantFrom('a', ' ', ':', 'é', '😀', '\0', '\uFEFF'),
    maxLength: 3,
  });
  const field = (name, value) =>
    fc.tuple(fc.constantFrom(':', ': ', ':  '), value).map(([colon, text]) => name + colon + text);
  const noise = fc.oneof(
    ...['event', 'id', 'retry', '', 'Data', 'data ', ' data', 'datum'].map((name) =>
      field(name, word),
    ),
    fc.constantFrom('data', 'event', 'id', 'data:', 'retry: 10'),
  );
  // Indented JSON takes several lines of data, between which anything else may stand.
  const event = fc
    .tuple(
      fc.option(fc.jsonValue({ maxDepth: 1 }), { nil: undefined }),
      fc.array(noise, { maxLength: 4 }),
      fc.constantFrom('data:', 'data: '),
    )
    .map(([value, others, prefix]) => {
      const lines =
        JSON.stringify(value, null, 1)
          ?.split('\n')
          .map((line) => prefix + line) ?? [];
      others.forEach((other, index) => lines.splice((index * 2) % (lines.length + 1), 0, other));
      return [...lines, ''];
    });
  const property = fc.asyncProperty(
    fc.array(event, { maxLength: 5 }),
    fc.array(fc.constantFrom('\n', '\r', '\r\n'), { minLength: 1, maxLength: 3 }),
    fc.constantFrom('', '\uFEFF'),
    fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 4 }),
    async (events, endings, mark, sizes) => {
      const lines = [': start', ...events.flat()];
      // An empty line's LF would join the CR before it.
      const ended = (line, at) => (line + endings[at % endings.length]).replace(/^\n/, '\r\n');
      const text = `${lines.map(ended).join('')}\r\n`;
      const expected = [];
      // It forgets an id after its event, and drops one whose event has no data. So every event
      // is given data, and ids are carried on here, as the standard has it.
      let lastId = '';
      const onEvent = ({ event: name, data, id }) => {
        lastId = id ?? lastId;
        if (data.trim()) expected.push({ event: name ?? 'message', data: data.trim(), id: lastId });
      };
      createParser({ onEvent }).feed(text.replace(/(^|[\r\n])(id\b)/g, '$1data\n$2'));
      const stream = decodeEvents(RawJson)(inChunks(cut(Buffer.from(mark + text), ...sizes)));
      const compact = (list) =>
        list.map((one) => ({ ...one, data: one.data.replace(/\n+/g, '\n') }));
      expect(compact(await collect(stream))).toEqual(compact(expected));
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 1000 });
});

it.each([
  ['a mark before the first field', '\uFEFFdata: 1\n\n', [message(1)]],
  ['only one mark', '\uFEFF\uFEFFdata: 1\n\ndata: 2\n\n', [message(2)]],
  [
    'an id that persists',
    'id: 7\n\ndata: 1\n\nid: \0\ndata: 2\n\nid\ndata: 3\n\n',
    [message(1, '7'), message(2, '7'), message(3)],
  ],
  ['a name that does not', 'event: a\n\ndata: 1\n\n', [message(1)]],
  ['empty data', 'data\n\ndata:\ndata: \n\nevent: ping\n\n', []],
  ['a lone CR at the very end', 'data: 1\r\r', [message(1)]],
  ['a comment at the end', 'data: 1\n\n: bye\n: by', [message(1)]],
  ['nothing', '', []],
])('reads %s', async (_, body, items) => {
  expect(await read(body)).toEqual({ items, error: undefined });
});

it('gives an event at its CR, without waiting for an LF', async () => {
  const { url } = await serveStalled('data: 1\r\r');
  expect((await decodeEvents(eg.number)(await fetch(url)).next()).value).toEqual(message(1));
});

describe('a map of codecs', () => {
  it('decodes each event by its name, and skips the others unread', async () => {
    const body = 'data: 1\n\nevent: constructor\ndata: x\n\ndata: "a"\nevent: validate\n\n';
    expect(await read(body, { message: eg.bigint, validate: guards.string })).toEqual({
      items: [message(1n), { event: 'validate', data: 'a', id: '' }],
      error: undefined,
    });
  });

  it.each([{}, [eg.number], { a: 1 }, new Map([['a', eg.number]]), null])(
    'cannot be %o',
    (codecs) => {
      expect(() => decodeEvents(codecs)).toThrow('Expected a codec or a Standard Schema');
    },
  );
});

describe('the end', () => {
  it('stops the stream and hangs up, under any name', async () => {
    const server = await serveStalled('data: 1\n\nevent: done\ndata: [DONE]\n\ndata: 2\n\n');
    const events = decodeEvents({ message: eg.number }, { end: '[DONE]' })(await fetch(server.url));
    expect(await collect(events)).toEqual([message(1)]);
    await vi.waitFor(() => expect(server.closed).toBe(true), 5000);
  });

  it.each([
    ['', '[DONE]', 'before "[DONE]"'],
    ['data: [DONE]', '[DONE]', 'in the middle of an event'],
    ['data: 2', undefined, 'in the middle of an event'],
    ['data: 2\r\n', undefined, 'in the middle of an event'],
    ['event: a\n', undefined, 'in the middle of an event'],
    ['da', undefined, 'in the middle of an event'],
  ])('after %j is cut off, whatever onInvalid does', async (rest, end, where) => {
    const { items, error } = await read(`data: 1\n\n${rest}`, eg.number, { end, onInvalid() {} });
    expect(items).toEqual([message(1)]);
    expect(error).toMatchObject({ reason: 'cut_off', message: expect.stringContaining(where) });
  });
});

describe('another kind of body', () => {
  it.each([
    ['{"error":"no"}', 'is JSON, not'],
    [': wait\n\n: wait\n\n{"error":"no"}\n', 'is JSON, not'],
    ['\n[\n  1\n]\n\n', 'is JSON, not'],
    ['<!DOCTYPE html>\n<style>\n:root {}\n</style>\n\n', 'is HTML, not'],
  ])('such as %j is an error, whatever its label', async (body, words) => {
    for (const type of ['text/event-stream', 'application/json', 'text/html']) {
      const { error } = await outcomeOf(
        decodeEvents(eg.unknown, { onInvalid() {} })(respond(body, type)),
      );
      expect(error).toMatchObject({
        reason: 'not_json',
        message: expect.stringContaining(words),
      });
    }
  });

  it.each(['Service unavailable\n', 'OK', 'null', '12', '12\n'])(
    'such as %j is no empty stream',
    async (body) => {
      const { error } = await outcomeOf(
        decodeEvents(eg.unknown)(respond(body, 'application/json')),
      );
      expect(error.reason).toBe('not_json');
    },
  );

  it.each(['da', 'data: 1', 'event'])('is not what %j, cut off, is taken for', async (body) => {
    const { error } = await outcomeOf(decodeEvents(eg.unknown)(respond(body, 'text/plain')));
    expect(error.reason).toBe('cut_off');
  });

  it('is told by the bytes, and not by the label', async () => {
    const events = decodeEvents(eg.number)(respond('data: 1\n\n', 'application/json'));
    expect(await collect(events)).toEqual([message(1)]);
  });
});

describe('a bad event', () => {
  it('has its issues placed in the stream', async () => {
    const reports = watchReports();
    const { error } = await read(': hi\n\ndata: {\n: note\ndata:"firstName": 7}\n\n', Person);
    expect(error).toMatchObject({
      line: 3,
      issues: [{ path: ['firstName'], line: 5, column: 19 }],
    });
    expect(error.message).toContain('(line 5, column 19)');
    expect(reports).toEqual([error]);
  });

  it.each([1, 5, 1000])(
    'goes to onInvalid, and the stream goes on, in chunks of %i',
    async (size) => {
      const events = [
        '1',
        '"x"',
        '[',
        '"\xeb"',
        '1234567890',
        '[1,2,\ndata:3,4,5,\ndata:6,7,8]',
        '2',
      ];
      const body = Buffer.from(
        `: \xeb\n${events.map((data) => `data:${data}\n\n`).join('')}`,
        'latin1',
      );
      const errors = [];
      const onInvalid = ({ line, reason, name }) => errors.push([line, reason ?? name]);
      const stream = decodeEvents(eg.number, { maxLineBytes: 14, onInvalid })(
        inChunks(cut(body, size)),
      );
      expect(await collect(stream)).toEqual([message(1), message(2)]);
      expect(errors).toEqual([
        [4, 'ResponseDecodeError'],
        [6, 'not_json'],
        [8, 'encoding'],
        [10, 'too_large'],
        [12, 'too_large'],
      ]);
    },
  );

  it.each([
    ['line', 'x'.repeat(1000), { maxLineBytes: 5000 }],
    ['event', 'data: 1\n', { maxLineBytes: 5000 }],
    ['stream', ': ping\n\n', { maxBytes: 5000 }],
  ])('stops an endless %s', async (_, chunk, options) => {
    const response = await fetch((await serveEndless(chunk)).url);
    const { error } = await outcomeOf(decodeEvents(eg.unknown, options)(response));
    expect(error.reason).toBe('too_large');
  });
});
