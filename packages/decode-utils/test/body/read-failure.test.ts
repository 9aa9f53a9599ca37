import { randomUUID } from 'node:crypto';
import { inspect } from 'node:util';
import axios from 'axios';
import { decode } from 'decode-utils';
import * as undici from 'undici';
import { eg } from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { streamingClients } from '../fixtures/clients.js';
import { failureOf } from '../fixtures/outcomes.js';
import { serveBody, serveRaw, serveStart } from '../fixtures/server.js';

const read = decode(eg.unknown);
const secret = randomUUID();
const chunked = (status) => `HTTP/1.1 ${status} X\r\ntransfer-encoding: chunked\r\n\r\n2\r\n12\r\n`;

const faults = Object.entries({
  'a dropped socket': (status) => serveStart('12', { status, drop: true }),
  'a missing last chunk': (status) => serveRaw(chunked(status)),
  'a malformed chunk': (status) => serveRaw(chunked(status), `zz${secret}`),
  'broken gzip': (status) => serveBody(`x${secret}`, status, { 'content-encoding': 'gzip' }),
  'broken brotli': (status) =>
    serveBody(`not brotli ${secret}`, status, { 'content-encoding': 'br' }),
});

describe.each(Object.entries(streamingClients))('with %s', (_, get) => {
  it.each(faults)('%s is a BodyError without bytes, and hides no status', async (_fault, serve) => {
    const error = await failureOf(read(await get(await serve(200))));
    expect(error.name).toBe('BodyError');
    expect(inspect(error, { showHidden: true, depth: 9 })).not.toMatch(
      new RegExp(`${secret}|Buffer`),
    );
    expect((await failureOf(read(await get(await serve(503))))).name).toBe('HttpError');
  });

  it('a body that we gave up on is already_read, not empty', async () => {
    const response = await get(await serveBody(`"${'x'.repeat(5000)}"`));
    await failureOf(decode(eg.string, { maxBytes: 3 })(response));
    expect((await failureOf(read(response))).reason).toBe('already_read');
  });

  it('a second reader is refused, and the first is unharmed', async () => {
    const response = await get(await serveBody('12'));
    const [first, second] = await Promise.all([read(response), failureOf(read(response))]);
    expect([first, second.reason]).toEqual([12, 'already_read']);
  });
});

describe.each(['http', 'fetch'])("axios's %s adapter", (adapter) => {
  const get = (url, config) =>
    axios.get(url, { adapter, responseType: 'stream', validateStatus: null, ...config });

  it('keeps its size limit, which hides no status', async () => {
    const limited = async (status) =>
      get(await serveBody('123456', status), { maxContentLength: 2 });
    expect((await failureOf(limited(200).then(read))).isAxiosError).toBe(true);
    expect((await failureOf(limited(500).then(read))).name).toBe('HttpError');
  });

  it('knows a stream that the caller has read', async () => {
    const response = await get(await serveBody('12'));
    for await (const chunk of response.data) if (chunk) break;
    expect((await failureOf(read(response))).reason).toBe('already_read');
  });

  it('passes an abort through', async () => {
    const controller = new AbortController();
    const failure = failureOf(
      read(await get(await serveStart('1'), { signal: controller.signal })),
    );
    controller.abort();
    expect((await failure).name).toBe('CanceledError');
  });
});

it("passes undici's own limits through", async () => {
  const stalled = await undici.request(await serveStart('1'), { bodyTimeout: 50 });
  expect((await failureOf(read(stalled))).code).toBe('UND_ERR_BODY_TIMEOUT');
  const dispatcher = new undici.Agent({ maxResponseSize: 3 });
  const large = await undici.request(await serveRaw(chunked(200), '2\r\n34\r\n'), { dispatcher });
  expect((await failureOf(read(large))).code).toBe('UND_ERR_RES_EXCEEDED_MAX_SIZE');
});
