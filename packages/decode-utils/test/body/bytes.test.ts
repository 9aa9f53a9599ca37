import { brotliCompressSync, gzipSync } from 'node:zlib';
import { BodyError, decode } from 'decode-utils';
import { eg } from 'util-en-garde';
import { describe, expect, it, vi } from 'vitest';
import { failureOf } from '../fixtures/outcomes.js';
import { ada, Person } from '../fixtures/people.js';
import { fetchBody, serveEndless, serveStart } from '../fixtures/server.js';

const gzip = { 'content-encoding': 'gzip' };

describe('compression', () => {
  it.each([
    ['gzip', gzipSync],
    ['br', brotliCompressSync],
  ])('reads %s', async (encoding, compress) => {
    const response = fetchBody(compress(JSON.stringify(ada)), 200, {
      'content-encoding': encoding,
    });
    expect(await response.then(decode(Person))).toEqual(ada);
  });

  it('says that half of a gzip stream is cut off', async () => {
    const bytes = gzipSync(JSON.stringify(Array.from({ length: 5000 }, (_, index) => index)));
    const response = fetchBody(bytes.subarray(0, bytes.length / 2), 200, gzip);
    expect(await failureOf(response.then(decode(eg.unknown)))).toMatchObject({ reason: 'cut_off' });
  });

  it('says so when the body is not the gzip that it claims to be', async () => {
    const error = await failureOf(fetchBody(ada, 200, gzip).then(decode(Person)));
    expect(error.message).toContain('could not be decompressed (Z_DATA_ERROR)');
  });
});

describe('maxBytes', () => {
  it('allows exactly that many bytes', async () => {
    expect(await fetchBody('"é"').then(decode(eg.string, { maxBytes: 4 }))).toBe('é');
    const error = await failureOf(fetchBody('"é"').then(decode(eg.string, { maxBytes: 3 })));
    expect(error).toBeInstanceOf(BodyError);
    expect(error.reason).toBe('too_large');
    expect(error.message).toContain('is larger than maxBytes, 3 bytes');
  });

  it('counts decompressed bytes', async () => {
    const bytes = gzipSync(`"${'x'.repeat(1_000_000)}"`);
    const read = decode(eg.string, { maxBytes: 10 * bytes.length });
    expect((await failureOf(fetchBody(bytes, 200, gzip).then(read))).reason).toBe('too_large');
  });

  it('stops an endless body at 128 MiB by default, and closes the connection', async () => {
    const server = await serveEndless(' '.repeat(1 << 20));
    const error = await failureOf(fetch(server.url).then(decode(Person)));
    expect(error.message).toContain(`${128 * 1024 * 1024} bytes`);
    await vi.waitFor(() => expect(server.closed).toBe(true), 5000);
  });

  it('does not wait for a clone that nobody reads', async () => {
    const response = await fetch(await serveStart('[1,2,3'));
    const error = await failureOf(decode(Person, { maxBytes: 2 })(response.clone()));
    expect(error.reason).toBe('too_large');
  });
});

describe('a transfer that does not finish', () => {
  it.each(['{"firstName":"A', '12'])('is cut off when the socket drops after %s', async (start) => {
    const url = await serveStart(start, { drop: true });
    const error = await failureOf(fetch(url).then(decode(eg.unknown)));
    expect(error).toMatchObject({ name: 'BodyError', reason: 'cut_off', status: 200, url });
    expect(error.message).toContain('was cut off (UND_ERR_SOCKET)');
  });

  it.each([
    [200, undefined],
    [500, undefined],
    [200, new Error('the user left')],
    [200, 'the user left'],
  ])('passes an abort of a %i through unchanged: %s', async (status, reason) => {
    const controller = new AbortController();
    const response = await fetch(await serveStart('{', { status }), { signal: controller.signal });
    const failure = failureOf(decode(Person)(response));
    controller.abort(reason);
    expect(await failure).toBe(controller.signal.reason);
  });

  it('passes an abort through that came before the body was asked for', async () => {
    const controller = new AbortController();
    const response = await fetch(await serveStart('{'), { signal: controller.signal });
    controller.abort();
    expect(await failureOf(decode(Person)(response))).toBe(controller.signal.reason);
  });

  it('passes a time-out through unchanged', async () => {
    const controller = new AbortController();
    const response = await fetch(await serveStart('{'), { signal: controller.signal });
    const timeout = AbortSignal.timeout(20);
    timeout.addEventListener('abort', () => controller.abort(timeout.reason));
    const error = await failureOf(decode(Person)(response));
    expect(error).toBe(timeout.reason);
    expect(error.name).toBe('TimeoutError');
  });

  it("passes the time-out of Node's own fetch through, which is a TypeError", async () => {
    const timeout = new TypeError('terminated', { cause: { code: 'UND_ERR_BODY_TIMEOUT' } });
    const body = new ReadableStream({ pull: (controller) => controller.error(timeout) });
    expect(await failureOf(decode(Person)(new Response(body)))).toBe(timeout);
  });
});
