import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import axios from 'axios';
import { decodeLines, HttpError } from 'decode-utils';
import fc from 'fast-check';
import { eg } from 'util-en-garde';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { collect, cut, failureOf, inChunks, watchReports } from '../../fixtures/outcomes.js';
import { Person } from '../../fixtures/people.js';
import { fetchBody, serveBody, serveEndless, serveStart } from '../../fixtures/server.js';

const read = async (schema, body, options, headers) =>
  collect(decodeLines(schema, options)(await fetchBody(body, 200, headers)));

describe('reading', () => {
  it('gives the same values however the text is ended, encoded and cut into chunks', async () => {
    const encode = {
      utf8: (text) => Buffer.from(text),
      utf16le: (text) => Buffer.from(text, 'utf16le'),
      utf16be: (text) => Buffer.from(text, 'utf16le').swap16(),
    };
    const property = fc.asyncProperty(
      fc.array(fc.oneof(fc.string({ unit: 'binary' }), fc.nat(20)), { maxLength: 6 }),
      fc.constantFrom('\n', '\r\n', '\n\n', '\r\n \t\r\n'),
      fc.constantFrom('', '\n', '\r\n'),
      fc.constantFrom('', '\uFEFF'),
      fc.constantFrom(...Object.values(encode)),
      fc.integer({ min: 1, max: 30 }),
      async (values, separator, end, mark, toBytes, size) => {
        const text = mark + values.map((value) => JSON.stringify(value)).join(separator) + end;
        const lines = decodeLines(eg.unknown)(inChunks(cut(toBytes(text), size)));
        expect(await collect(lines)).toEqual(values);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 400 });
  });

  it('reads gzip, and keeps a bigint exact', async () => {
    const body = gzipSync('1\n9007199254740993\n');
    const values = await read(eg.bigint, body, {}, { 'content-encoding': 'gzip' });
    expect(values).toEqual([1n, 9007199254740993n]);
  });

  it('goes by the charset label for a line that is not UTF-8', async () => {
    const headers = { 'content-type': 'application/x-ndjson; charset=windows-1252' };
    expect(await read(eg.string, Buffer.from('"\x80"\n', 'latin1'), {}, headers)).toEqual(['€']);
  });

  it('takes an asynchronous schema', async () => {
    const Doubled = v.pipeAsync(
      v.number(),
      v.transformAsync(async (n) => 2 * n),
    );
    expect(await read(Doubled, '1\n2')).toEqual([2, 4]);
  });

  it('reads from axios, unless axios has parsed the body', async () => {
    const url = await serveBody('1\n2\n');
    for (const responseType of ['stream', 'text']) {
      const lines = await axios.get(url, { responseType }).then(decodeLines(eg.number));
      expect(await collect(lines)).toEqual([1, 2]);
    }
    const parsed = await axios.get(url).then(decodeLines(eg.number));
    await expect(collect(parsed)).rejects.toThrow("responseType: 'stream'");
  });

  it('gives a line before the next has come', async () => {
    const lines = await fetch(await serveStart('1\n')).then(decodeLines(eg.number));
    expect(await lines.next()).toEqual({ done: false, value: 1 });
  });

  it.each([
    ['fetch', fetch],
    ['axios', (url) => axios.get(url, { responseType: 'stream' })],
  ])('holds the server back, and hangs up on a break, with %s', async (_, get) => {
    const server = await serveEndless(`"${'x'.repeat(65_536)}"\n`);
    for await (const line of await get(server.url).then(decodeLines(eg.string))) {
      expect(line).toHaveLength(65_536);
      await vi.waitFor(async () => {
        const { sent } = server;
        await sleep(100);
        expect(server.sent).toBe(sent);
      }, 5000);
      break;
    }
    await vi.waitFor(() => expect(server.closed).toBe(true), 5000);
  });
});

describe('a bad line', () => {
  it('ends the stream with an error that names it, after the lines before it', async () => {
    const reports = watchReports();
    const response = await fetchBody('{"firstName":"Ada"}\r\n\r\n{"firstName":7}\r\n{}');
    const people = [];
    const error = await failureOf(collect(decodeLines(Person)(response), people));
    expect(people).toEqual([{ firstName: 'Ada' }]);
    expect(error).toMatchObject({ line: 3, issues: [{ line: 3, column: 14 }] });
    expect(error.message).toBe(
      `Person has 1 issue on line 3 of the 200 response from ${response.url}\n` +
        '  firstName: expected string, received number (line 3, column 14)',
    );
    expect(reports).toEqual([error]);
  });

  it('is not called line 1 when it is not JSON', async () => {
    const error = await failureOf(read(eg.unknown, '1\n2\n[1,]'));
    expect(error).toMatchObject({ name: 'BodyError', reason: 'not_json', line: 3 });
    expect(error.message).toMatch(/^Line 3 of the 200 response/);
    expect(error.message).not.toContain('line 1');
  });

  it('goes to onInvalid, and the stream goes on', async () => {
    const errors = [];
    const body = Buffer.from('1\n"x"\noops\n"\xeb"\n123456789\n2\n[', 'latin1');
    const onInvalid = async (error) => errors.push(await sleep(1, error));
    expect(await read(eg.number, body, { onInvalid, maxLineBytes: 8 })).toEqual([1, 2]);
    expect(errors.map(({ line, reason, name }) => [line, reason ?? name])).toEqual([
      [2, 'ResponseDecodeError'],
      [3, 'not_json'],
      [4, 'encoding'],
      [5, 'too_large'],
      [7, 'cut_off'],
    ]);
  });

  it('is reported only if it is the first of its kind', async () => {
    const reports = watchReports();
    await read(eg.number, '"a"\n"b"\noops\n"c"\noops', { onInvalid() {} });
    expect(reports).toMatchObject([{ line: 1 }, { line: 3 }]);
  });

  it('ends the stream when onInvalid throws', async () => {
    const server = await serveEndless('oops\n');
    const stop = new Error('enough');
    const lines = decodeLines(Person, { onInvalid: () => Promise.reject(stop) });
    expect(await failureOf(collect(lines(await fetch(server.url))))).toBe(stop);
    await vi.waitFor(() => expect(server.closed).toBe(true), 5000);
  });
});

describe('limits', () => {
  it.each([1, 2, 3, 100])('hold each line to maxLineBytes, in chunks of %i', async (size) => {
    const skipped = [];
    const onInvalid = ({ line }) => skipped.push(line);
    const response = inChunks(cut(Buffer.from('123\r\n1234\n123456789\n12\n123456'), size));
    const lines = decodeLines(eg.number, { maxLineBytes: 3, onInvalid })(response);
    expect(await collect(lines)).toEqual([123, 12]);
    expect(skipped).toEqual([2, 3, 5]);
  });

  it('stop an endless line at 16 MiB by default', async () => {
    const { url } = await serveEndless('x'.repeat(65_536));
    const error = await failureOf(fetch(url).then(decodeLines(Person)).then(collect));
    expect(error.message).toMatch(/^Line 1 .* is larger than maxLineBytes, 16777216 bytes$/);
  });

  it('hold the whole stream to maxBytes when it is given, whatever onInvalid does', async () => {
    const error = await failureOf(read(eg.number, '1\n2\n3\n', { maxBytes: 5, onInvalid() {} }));
    expect(error.message).toContain('larger than maxBytes');
  });
});

describe('a failed response', () => {
  it('is an HttpError when the status is not 2xx', async () => {
    const lines = await fetchBody('1\n', 500).then(decodeLines(eg.number));
    expect(await failureOf(collect(lines))).toBeInstanceOf(HttpError);
  });

  it('is cut off when the socket drops, and half a line is not taken for a whole', async () => {
    const response = await fetch(await serveStart('1\n2\n34', { drop: true }));
    const values = [];
    const lines = decodeLines(eg.number, { onInvalid() {} })(response);
    expect((await failureOf(collect(lines, values))).reason).toBe('cut_off');
    expect(values).toEqual([1, 2]);
  });

  it('passes an abort through unchanged', async () => {
    const controller = new AbortController();
    const response = await fetch(await serveStart('1\n'), { signal: controller.signal });
    const lines = decodeLines(eg.number)(response);
    await lines.next();
    controller.abort();
    expect(await failureOf(lines.next())).toBe(controller.signal.reason);
  });
});

it('says so when a UTF-16 stream ends inside a character', async () => {
  const bytes = Buffer.from('1\n2\n', 'utf16le').subarray(0, -1);
  const error = await failureOf(collect(decodeLines(eg.number)(inChunks([bytes]))));
  expect(error).toMatchObject({ name: 'BodyError', reason: 'encoding' });
});

describe('unfinished JSON on a line that has its ending', () => {
  it.each([
    ['an indented array', JSON.stringify([{ a: 1 }], null, 2)],
    ['an indented object', `\r\n${JSON.stringify({ a: 1 }, null, '\t').replaceAll('\n', '\r\n')}`],
    ['an array with an item a line', '[{"a":1},\n{"a":2}]\n'],
  ])('is named in %s', async (_, body) => {
    const error = await failureOf(read(eg.unknown, body));
    expect(error.reason).toBe('not_json');
    expect(error.message).toContain('one indented document, read it with decode or decodeItems');
  });

  it('is not taken for a cut-off body, nor later on for an indented one', async () => {
    const error = await failureOf(read(eg.unknown, '1\n{"a":\n2\n'));
    expect(error).toMatchObject({ reason: 'not_json', line: 2 });
    expect(error.message).toMatch(/ends before its JSON does$/);
  });
});

it('counts a line in bytes, and tells of it before its end', async () => {
  const response = await fetch(await serveStart(`"éé"\n"${'é'.repeat(4)}`));
  const lines = decodeLines(eg.string, { maxLineBytes: 6 })(response);
  expect((await lines.next()).value).toBe('éé');
  expect(await failureOf(lines.next())).toMatchObject({ reason: 'too_large', line: 2 });
});
