import { BodyError } from '../errors/body-error.js';
import type { Origin, Reply } from '../replies/types.js';
import { charsetOf, decodeByLabel } from '../text/labels.js';
import { decodeUtf16 } from '../text/utf16.js';
import { decodeUtf8, wholeUtf8Length } from '../text/utf8.js';
import { sniff } from './sniff.js';

/** The text of a whole body, with any byte-order mark. */
export function bodyText(bytes: Uint8Array, reply: Reply): string | BodyError {
  const encoding = sniff(bytes, reply);
  if (encoding instanceof BodyError) return encoding;
  if (encoding !== 'utf-8') return decodeUtf16(bytes, encoding) ?? invalidUtf16(reply);
  return toText(bytes, charsetOf(reply.header('content-type')), reply);
}

export function withoutMark(text: string): string {
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

export function invalidUtf16(origin: Origin): BodyError {
  return new BodyError(origin, 'encoding', 'is not valid UTF-16');
}

/** Tries UTF-8 first: text in another charset is hardly ever valid UTF-8, and labels are often wrong. */
export function toText(
  bytes: Uint8Array,
  charset: string | undefined,
  origin: Origin,
): string | BodyError {
  const text = decodeUtf8(bytes) ?? (charset && decodeByLabel(bytes, charset));
  if (text !== undefined) return text;
  if (!origin.isWhole && decodeUtf8(bytes.subarray(0, wholeUtf8Length(bytes))) !== undefined) {
    return new BodyError(origin, 'cut_off', 'was cut off in the middle of a character');
  }
  const label =
    charset === undefined
      ? 'its content type names no charset'
      : `it cannot be read as the charset of its content type, ${charset}`;
  return new BodyError(origin, 'encoding', `is not valid UTF-8, and ${label}`);
}
