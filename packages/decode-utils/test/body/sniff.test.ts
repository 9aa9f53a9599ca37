import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { decode, decodeEvents, decodeItems, decodeLines } from 'decode-utils';
import { eg } from 'util-en-garde';
import { expect, it } from 'vitest';
import { collect, cut, failureOf, inChunks } from '../fixtures/outcomes.js';

const utf32 = (text) =>
  Buffer.from(Uint32Array.from(text, (letter) => letter.codePointAt(0)).buffer);
const readers = [
  decode(eg.unknown),
  ...[decodeLines, decodeItems, decodeEvents].map(
    (reader) => (response) => collect(reader(eg.unknown, { onInvalid() {} })(response)),
  ),
];

it.each([
  ['gzip', gzipSync('[1]')],
  ['deflate', deflateSync('[1]')],
  ['zstd', Buffer.from('28b52ffd04581900005b315d', 'hex')],
  ['UTF-32', utf32('[1]')],
  ['UTF-32', utf32('\uFEFF[1]')],
  ['UTF-32', utf32('[1]').swap32()],
  ['UTF-32', utf32('\uFEFF[1]').swap32()],
])('names %s in every reader, however it is cut', async (name, bytes) => {
  for (const read of readers) {
    for (const size of [1, 100]) {
      const error = await failureOf(read(inChunks(cut(bytes, size))));
      expect(error).toMatchObject({ reason: 'encoding', message: expect.stringContaining(name) });
    }
  }
});

it.each(['{}', JSON.stringify(Array.from({ length: 3000 }, (_, id) => ({ id })))])(
  'names brotli by its header, unless the client has decompressed it (%#)',
  async (text) => {
    const respond = (body) => new Response(body, { headers: { 'content-encoding': 'br' } });
    const error = await failureOf(decode(eg.unknown)(respond(brotliCompressSync(text))));
    expect(error.message).toContain('compressed with brotli, and the client did not decompress it');
    expect(await decode(eg.unknown)(respond(text))).toEqual(JSON.parse(text));
  },
);
