import { fromUnits } from './utf8.js';

export type Utf16 = 'utf-16le' | 'utf-16be';

function unitAt(bytes: Uint8Array, at: number, encoding: Utf16): number {
  const isLittle = encoding === 'utf-16le';
  return isLittle ? bytes[at] | (bytes[at + 1] << 8) : (bytes[at] << 8) | bytes[at + 1];
}

/** The text, with any byte-order mark, or `undefined` if the bytes are not UTF-16. */
export function decodeUtf16(bytes: Uint8Array, encoding: Utf16): string | undefined {
  if (bytes.length % 2 === 1) return undefined;
  const units = new Uint16Array(bytes.length / 2);
  for (let at = 0; at < units.length; at++) units[at] = unitAt(bytes, 2 * at, encoding);
  const text = fromUnits(units);
  return /[\ud800-\udfff]/u.test(text) ? undefined : text;
}

/** The length of the bytes without a character that they only begin. */
export function wholeUtf16Length(bytes: Uint8Array, encoding: Utf16): number {
  const even = bytes.length - (bytes.length % 2);
  const endsInHalfPair = even > 0 && (unitAt(bytes, even - 2, encoding) & 0xfc00) === 0xd800;
  return endsInHalfPair ? even - 2 : even;
}
