import { Response as PolyfillResponse } from 'whatwg-fetch';
import { eg } from 'util-en-garde';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { collect, failureOf } from '../../fixtures/outcomes.js';

afterEach(() => vi.unstubAllGlobals());

class LenientDecoder {
  decode() {
    return 'not what the bytes say';
  }
}

describe.each([
  ['no TextDecoder', undefined],
  ['a TextDecoder that is never fatal', LenientDecoder],
])("React Native's fetch, with %s", (_, TextDecoder) => {
  async function load() {
    vi.resetModules();
    const library = await import('decode-utils');
    expect(FormData).toBeDefined(); // Node loads it at first use, and needs both classes for that.
    vi.stubGlobal('TextDecoder', TextDecoder);
    vi.stubGlobal('TextEncoder', undefined);
    return library;
  }
  const respond = (bytes, headers) =>
    new PolyfillResponse(Uint8Array.from(bytes).buffer, { headers });

  it('reads UTF-8, UTF-16 and Latin-1, and refuses bad bytes', async () => {
    const read = (await load()).decode(eg.string);
    const latin1 = Buffer.from('"é"', 'latin1');
    expect(await read(respond(Buffer.from('\uFEFF"é€😀"')))).toBe('é€😀');
    expect(await read(respond(Buffer.from('"é😀"', 'utf16le')))).toBe('é😀');
    expect(await read(respond(latin1, { 'content-type': 'text/json; charset=latin1' }))).toBe('é');
    expect((await failureOf(read(respond(latin1)))).reason).toBe('encoding');
  });

  it('reads a body that it gives only as text, and only once', async () => {
    const read = (await load()).decode(eg.string);
    const response = new PolyfillResponse('"é😀"');
    expect(await read(response)).toBe('é😀');
    expect((await failureOf(read(response))).reason).toBe('already_read');
  });

  it('reads lines, events and items', async () => {
    const { decodeEvents, decodeItems, decodeLines } = await load();
    const read = (reader, text) => collect(reader(eg.string)(respond(Buffer.from(text))));
    expect(await read(decodeLines, '"é"\n')).toEqual(['é']);
    expect(await read(decodeItems, '["é"]')).toEqual(['é']);
    expect(await read(decodeEvents, 'data: "é"\n\n')).toMatchObject([{ data: 'é' }]);
  });
});
