import { gzipSync } from 'node:zlib';
import axios from 'axios';
import { decode, decodeEvents, decodeItems, decodeLines } from 'decode-utils';
import { eg } from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { byteClients, parsingClients, textClients } from '../../fixtures/clients.js';
import { collect, failureOf } from '../../fixtures/outcomes.js';
import { serveBody } from '../../fixtures/server.js';

const value = (decoded) => ({ decoded });
const refused = (reason) => ({ name: 'BodyError', reason });

const BODIES = [
  ['{"a":"é😀"}', 200, value({ a: 'é😀' })],
  ['"123"', 200, value('123')],
  ['"{\\"a\\":1}"', 200, value('{"a":1}')],
  ['"<b>"', 200, value('<b>')],
  ['""', 200, value('')],
  ['" "', 200, value(' ')],
  ['123', 200, value(123)],
  ['null', 200, value(null)],
  ['false', 200, value(false)],
  ['', 200, value(undefined)],
  ['', 204, value(undefined)],
  [' \r\n', 200, value(undefined)],
  ['{"a":', 200, refused('cut_off')],
  ['<html>', 200, refused('not_json')],
  ['Starting', 200, refused('not_json')],
  ['{"a":1}', 503, { name: 'HttpError', status: 503, retryAfter: 4, body: { a: 1 } }],
  ['<html>', 502, { name: 'HttpError', status: 502, body: '<html>', text: '<html>' }],
];

const BYTES = [
  [Buffer.from('\uFEFF[1]'), 200, value([1])],
  [Buffer.from('["é"]', 'utf16le'), 200, value(['é'])],
  [Buffer.from('"\xe9"', 'latin1'), 200, refused('encoding')],
  [gzipSync('[1]'), 200, refused('encoding')],
];

async function expectOutcome(get, [body, status, expected]) {
  const headers = { 'content-length': Buffer.byteLength(body), 'retry-after': 4 };
  const response = await get(await serveBody(body, status, headers));
  const outcome = await decode(eg.unknown)(response).then(value, (error) => error);
  expect(outcome, `${status} ${body}`).toMatchObject(expected);
  expect('decoded' in outcome).toBe('decoded' in expected);
}

const unparsing = Object.entries({ ...byteClients, ...textClients });

it.each([...unparsing, ...Object.entries(parsingClients)])(
  '%s gives the same result for each body',
  async (_, get) => {
    for (const row of BODIES) await expectOutcome(get, row);
  },
);

it.each(Object.entries(byteClients))('%s gives the same for each encoding', async (_, get) => {
  for (const row of BYTES) await expectOutcome(get, row);
});

it.each(unparsing)('%s keeps numbers exact in every reader', async (_, get) => {
  const id = 2n ** 53n + 1n;
  const read = async (body, reader) => get(await serveBody(body)).then(reader);
  expect(await read(`${id}`, decode(eg.bigint))).toBe(id);
  expect(await collect(await read(`${id}\n`, decodeLines(eg.bigint)))).toEqual([id]);
  expect(await collect(await read(`[${id}]`, decodeItems(eg.bigint)))).toEqual([id]);
  const events = await collect(await read(`data: ${id}\n\n`, decodeEvents(eg.bigint)));
  expect(events).toMatchObject([{ data: id }]);
});

describe('axios', () => {
  it.each([
    ['parses', { responseType: 'text', transformResponse: (text) => JSON.parse(text) }],
    [
      'goes by a header',
      { transformResponse: (text, { date }) => (date ? JSON.parse(text) : text) },
    ],
    ['unwraps', { transformResponse: [...axios.defaults.transformResponse, (data) => data.at(0)] }],
  ])("does not parse again after a user's transform that %s", async (what, config) => {
    const url = await serveBody(what === 'unwraps' ? '["12"]' : '"12"');
    expect(await axios.get(url, config).then(decode(eg.unknown))).toBe('12');
  });

  it.each([
    ['cuts off a prefix', 'while(1);[12]', (text) => text.slice(9)],
    ['unwraps JSONP', 'done([12])', (text) => /\((.*)\)/.exec(text)[1]],
  ])("parses text after a user's transform that %s", async (_, body, transformResponse) => {
    const config = { responseType: 'text', transformResponse };
    const response = await axios.get(await serveBody(body), config);
    expect(await decode(eg.unknown)(response)).toEqual([12]);
  });

  it('still gives plain text to a codec that wants a string', async () => {
    const url = await serveBody('pong', 200, { 'content-type': 'text/plain', 'content-length': 4 });
    expect(await axios.get(url).then(decode(eg.string))).toBe('pong');
  });

  it('names gzip that it has made text of', async () => {
    const response = await axios.get(await serveBody(gzipSync('{}')));
    expect((await failureOf(decode(eg.object({}))(response))).message).toContain('gzip');
  });
});
