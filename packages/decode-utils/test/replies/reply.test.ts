import { gzipSync } from 'node:zlib';
import axios from 'axios';
import { BodyError, decode, httpUtilDecode } from 'decode-utils';
import { eg } from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { failureOf } from '../fixtures/outcomes.js';
import { ada, Person } from '../fixtures/people.js';
import { fetchBody, serveBody, serveStart } from '../fixtures/server.js';

const BIG = '9007199254740993';

describe('a fetch response', () => {
  it('works with httpUtilDecode too', async () => {
    expect(await fetchBody(ada).then(httpUtilDecode(Person))).toEqual(ada);
  });

  it.each([
    ['has already been read', (response) => response.text()],
    ['is locked by another reader', (response) => response.body.getReader()],
  ])('is refused when it %s', async (message, spoil) => {
    const response = await fetchBody(ada);
    await spoil(response);
    const error = await failureOf(decode(Person)(response));
    expect(error).toMatchObject({ name: 'BodyError', reason: 'already_read', url: response.url });
    expect(error.message).toContain(message);
  });

  it('is refused when it is opaque, even by a codec that takes an empty body', async () => {
    const error = await failureOf(decode(eg.unknown)(Response.error()));
    expect(error).toBeInstanceOf(BodyError);
    expect(error).toMatchObject({ reason: 'opaque', status: 0, url: '' });
  });

  it('is read whole where fetch has no streams', async () => {
    const bytes = await Response.json(ada).arrayBuffer();
    const response = { status: 200, url: '', bodyUsed: false, arrayBuffer: async () => bytes };
    expect(await decode(Person)(response)).toEqual(ada);
  });
});

describe('a util-http response', () => {
  it('is read from its text, so numbers are exact', async () => {
    const response = { status: 200, headers: {}, body: Number(BIG), text: `\uFEFF${BIG}` };
    expect(await httpUtilDecode(eg.bigint)(response)).toBe(BigInt(BIG));
  });

  it.each([{ 'Retry-After': '3' }, new Headers({ 'retry-after': '3' })])(
    'has its headers read from %o',
    async (headers) => {
      const response = { status: 429, headers, body: ada, text: JSON.stringify(ada) };
      const error = await failureOf(httpUtilDecode(Person)(response));
      expect(error).toMatchObject({ name: 'HttpError', retryAfter: 3, body: ada, url: '' });
    },
  );

  it('is held to maxBytes in bytes', async () => {
    const response = { status: 200, text: '"é"' };
    expect(await httpUtilDecode(eg.string, { maxBytes: 4 })(response)).toBe('é');
    const error = await failureOf(httpUtilDecode(eg.string, { maxBytes: 3 })(response));
    expect(error.reason).toBe('too_large');
  });
});

describe.each(['http', 'fetch'])('an axios response of the %s adapter', (adapter) => {
  const client = axios.create({ adapter, validateStatus: null });
  const get = async (body, config = {}, status = 200, headers = {}) =>
    client.get(await serveBody(body, status, headers), config);

  it('is decoded, from gzip too', async () => {
    const response = get(gzipSync(JSON.stringify(ada)), {}, 200, { 'content-encoding': 'gzip' });
    expect(await response.then(httpUtilDecode(Person))).toEqual(ada);
  });

  it.each(['123', '{"a":1}', '{oops', '<b>', 'null'])(
    'keeps the string %s a string',
    async (text) => {
      expect(await get(JSON.stringify(text)).then(httpUtilDecode(eg.unknown))).toBe(text);
    },
  );

  it.each(['123', 'old', '{"firstName":"Ada"}'])(
    'calls the string %s the wrong shape',
    async (text) => {
      const error = await failureOf(get(JSON.stringify(text)).then(httpUtilDecode(Person)));
      expect(error.issues).toMatchObject([{ received: 'string' }]);
    },
  );

  it.each([
    ['{"firstName":', 'application/json', 'cut_off'],
    ['<html>', 'application/json', 'not_json'],
    ['Service is starting', 'text/plain', 'not_json'],
  ])('knows that axios could not parse %s', async (text, type, reason) => {
    const response = get(text, {}, 200, { 'content-type': type });
    expect((await failureOf(response.then(httpUtilDecode(Person)))).reason).toBe(reason);
  });

  it.each(['arraybuffer', 'text', 'stream'])('gives exact numbers as %s', async (responseType) => {
    expect(await get(BIG, { responseType }).then(httpUtilDecode(eg.bigint))).toBe(BigInt(BIG));
  });

  it('decodes an empty body as undefined', async () => {
    expect(await get('', {}, 204).then(httpUtilDecode(eg.undefined))).toBeUndefined();
  });

  it('gives an HttpError with the whole URL', async () => {
    const url = await serveBody(ada, 503, { 'retry-after': '5' });
    const response = client.get('/people', { baseURL: new URL(url).origin, params: { key: 'k' } });
    const error = await failureOf(response.then(httpUtilDecode(Person)));
    expect(error).toMatchObject({ name: 'HttpError', status: 503, url, retryAfter: 5, body: ada });
  });

  it('is cut off when the socket of its stream drops', async () => {
    const response = client.get(await serveStart('12', { drop: true }), { responseType: 'stream' });
    expect((await failureOf(response.then(httpUtilDecode(eg.number)))).reason).toBe('cut_off');
  });

  it('is refused when its stream has been read', async () => {
    const response = await get(ada, { responseType: 'stream' });
    await httpUtilDecode(Person)(response);
    expect((await failureOf(httpUtilDecode(eg.unknown)(response))).reason).toBe('already_read');
  });
});

it("reads the Blob of axios's fetch adapter", async () => {
  const response = axios.get(await serveBody(BIG), { adapter: 'fetch', responseType: 'blob' });
  expect(await response.then(httpUtilDecode(eg.bigint))).toBe(BigInt(BIG));
});

it('says so when it is given something other than a response', async () => {
  await expect(decode(Person)(ada)).rejects.toThrow('Expected a response of fetch, axios or');
  await expect(decode(Person)(Promise.resolve())).rejects.toThrow('is an await missing?');
});
