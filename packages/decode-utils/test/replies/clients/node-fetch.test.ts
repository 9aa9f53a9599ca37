import { setTimeout as sleep } from 'node:timers/promises';
import { decode, decodeLines } from 'decode-utils';
import nodeFetch3, { FetchError as FetchError3 } from 'node-fetch';
import nodeFetch2, { FetchError as FetchError2 } from 'node-fetch-2';
import { eg } from 'util-en-garde';
import { describe, expect, it, vi } from 'vitest';
import { collect, failureOf } from '../../fixtures/outcomes.js';
import { serveBody, serveEndless, serveStalled } from '../../fixtures/server.js';

const readers = Object.entries({
  decode: decode(eg.unknown),
  decodeLines: (response) => collect(decodeLines(eg.unknown)(response)),
});

describe.each([
  [2, nodeFetch2, FetchError2],
  [3, nodeFetch3, FetchError3],
])('node-fetch %i', (_, fetch, FetchError) => {
  it.each(readers)('keeps its size limit in %s, with its own error', async (_name, read) => {
    const server = await serveEndless('1\n'.repeat(100));
    const error = await failureOf(fetch(server.url, { size: 1000 }).then(read));
    expect(error).toBeInstanceOf(FetchError);
    expect(error.type).toBe('max-size');
    await vi.waitFor(() => expect(server.closed).toBe(true), 5000);
    await expect(fetch(await serveBody('1234'), { size: 4 }).then(read)).resolves.toBeDefined();
  });

  it('does not let that limit hide a status', async () => {
    const response = await fetch(await serveBody('123456', 503), { size: 2 });
    expect((await failureOf(decode(eg.unknown)(response))).name).toBe('HttpError');
  });

  it('passes an abort through', async () => {
    const controller = new AbortController();
    const response = await fetch((await serveStalled('1\n')).url, { signal: controller.signal });
    const lines = decodeLines(eg.number)(response);
    await lines.next();
    controller.abort();
    await sleep(20);
    expect((await failureOf(lines.next())).name).toBe('AbortError');
  });

  it('recalls an abort that came before the read', async () => {
    const controller = new AbortController();
    const { url } = await serveStalled('1', 200, { 'content-length': 9 });
    const response = await fetch(url, { signal: controller.signal });
    controller.abort();
    expect((await failureOf(decode(eg.number)(response))).name).toBe('AbortError');
  });

  it('marks the body as used, and leaves a clone whole', async () => {
    const response = await fetch(await serveBody('1\n2\n'));
    const clone = response.clone();
    await decodeLines(eg.number)(response).return();
    expect(response.bodyUsed).toBe(true);
    expect(await clone.text()).toBe('1\n2\n');
  });
});

describe("node-fetch 2's time-out", () => {
  it.each(readers)('holds in %s', async (_, read) => {
    const server = await serveStalled('1\n');
    const error = await failureOf(nodeFetch2(server.url, { timeout: 300 }).then(read));
    expect(error).toBeInstanceOf(FetchError2);
    expect(error.type).toBe('body-timeout');
    await vi.waitFor(() => expect(server.closed).toBe(true), 5000);
  });

  it('does not hide a status', async () => {
    const response = await nodeFetch2((await serveStalled('{', 503)).url, { timeout: 300 });
    expect((await failureOf(decode(eg.unknown)(response))).status).toBe(503);
  });

  it('does not blame the server for a slow loop', async () => {
    const response = await nodeFetch2(await serveBody('1\n2\n'), { timeout: 300 });
    const lines = decodeLines(eg.number)(response);
    await sleep(350, await lines.next());
    expect(await collect(lines)).toEqual([2]);
  });
});
