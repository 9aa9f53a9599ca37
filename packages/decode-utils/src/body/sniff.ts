import { BodyError } from '../errors/body-error.js';
import type { Reply } from '../replies/types.js';
import type { Utf16 } from '../text/utf16.js';

export type Encoding = 'utf-8' | Utf16;

const COMPRESSIONS: readonly (readonly [name: string, ...start: number[]])[] = [
  ['gzip', 0x1f, 0x8b],
  ['zstd', 0x28, 0xb5, 0x2f, 0xfd],
  ['zip', 0x50, 0x4b, 0x03, 0x04],
  ['deflate', 0x78, 0x01],
  ['deflate', 0x78, 0x9c],
  ['deflate', 0x78, 0xda],
];

const isAscii = (byte: number): boolean => byte > 0 && byte < 0x80;
const isControl = (byte: number): boolean => byte < 0x20 && ![0x09, 0x0a, 0x0d].includes(byte);

/** Whether the start of a stream tells its encoding. A short line must not wait for more bytes. */
export function canSniff(start: Uint8Array): boolean {
  return start.length >= 4 || (start.length >= 2 && start.every(isAscii));
}

/** JSON starts with an ASCII character, so its encoding shows even without a byte-order mark. */
export function sniff(bytes: Uint8Array, reply: Reply): Encoding | BodyError {
  const startsWith = (...start: number[]): boolean => start.every((byte, at) => bytes[at] === byte);
  const signed = COMPRESSIONS.find(([, ...start]) => startsWith(...start));
  if (signed) return compressed(reply, signed[0]);

  const [first, second, third, fourth] = bytes;
  const isLittle = startsWith(0xff, 0xfe) || (isAscii(first) && second === 0);
  const isUtf32 = isLittle
    ? third === 0 && fourth === 0
    : startsWith(0, 0, 0xfe, 0xff) || (startsWith(0, 0, 0) && isAscii(fourth));
  if (isUtf32) return new BodyError(reply, 'encoding', 'is UTF-32; ask for it as UTF-8');

  // Brotli has no signature, and fetch keeps the header of what it has decompressed.
  const coding = /\b(br|deflate|compress)\b/i.exec(reply.header('content-encoding') ?? '')?.[1];
  if (isLittle) return coding && isControl(first) ? compressed(reply, coding) : 'utf-16le';
  if (startsWith(0xfe, 0xff) || (first === 0 && isAscii(second))) return 'utf-16be';
  return coding && bytes.subarray(0, 64).some(isControl) ? compressed(reply, coding) : 'utf-8';
}

export function compressed(reply: Reply, coding: string): BodyError {
  const name = coding.toLowerCase() === 'br' ? 'brotli' : coding;
  const why = reply.header('content-encoding')
    ? 'the client did not decompress it'
    : 'the response has no content-encoding';
  return new BodyError(reply, 'encoding', `is compressed with ${name}, and ${why}`);
}
