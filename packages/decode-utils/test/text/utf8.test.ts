import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodeEscaping, encodeUtf8, hasEscapes, utf8Length } from '../../src/text/utf8.js';

const edges = [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xf5];
const piece = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 3 }).map((text) => Buffer.from(text)),
  fc.array(fc.constantFrom(...edges), { maxLength: 4 }).map((bytes) => Buffer.from(bytes)),
);

it('agrees with Node on what is UTF-8, and gives back the bytes of what is not', () => {
  const property = fc.property(fc.array(piece, { maxLength: 3 }), (pieces) => {
    const bytes = Buffer.concat(pieces);
    const text = decodeEscaping(bytes);
    expect(hasEscapes(text) ? undefined : text).toBe(isUtf8(bytes) ? String(bytes) : undefined);
    expect(Buffer.from(encodeUtf8(text))).toEqual(bytes);
    expect(utf8Length(text)).toBe(bytes.length);
  });
  fc.assert(property, { seed: 7, numRuns: 5000 });
});
