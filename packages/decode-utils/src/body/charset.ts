import { BodyError } from '../errors/body-error.js';
import type { Origin } from '../replies/types.js';

// What windows-1252 has at 0x80 to 0x9F. Node 20's TextDecoder gives control characters there.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

let utf8: TextDecoder | undefined;

/** JSON starts with an ASCII character, so UTF-16 shows itself even without a byte-order mark. */
export function sniffUtf16([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return undefined;
}

export function charsetOf(contentType: string | undefined): string | undefined {
  return /;\s*charset\s*=\s*["']?([\w.:-]{1,40})/i.exec(contentType ?? '')?.[1];
}

/** The text of a whole body, without its byte-order mark. */
export function bodyText(
  bytes: Uint8Array,
  charset: string | undefined,
  origin: Origin,
): string | BodyError {
  const utf16 = sniffUtf16(bytes);
  if (!utf16) return toText(bytes, charset, origin);
  try {
    return new TextDecoder(utf16, { fatal: true }).decode(bytes);
  } catch {
    return invalidUtf16(origin);
  }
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
  try {
    return (utf8 ??= new TextDecoder('utf-8', { fatal: true })).decode(bytes);
  } catch {
    const text = charset === undefined ? undefined : byLabel(bytes, charset);
    if (text !== undefined) return text;
  }
  if (endsInsideCharacter(bytes)) {
    return new BodyError(origin, 'cut_off', 'was cut off in the middle of a character');
  }
  const label =
    charset === undefined
      ? 'its content type names no charset'
      : `it cannot be read as the charset of its content type, ${charset}`;
  return new BodyError(origin, 'encoding', `is not valid UTF-8, and ${label}`);
}

function byLabel(bytes: Uint8Array, label: string): string | undefined {
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    const text = decoder.decode(bytes);
    if (decoder.encoding !== 'windows-1252') return text;
    return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
  } catch {
    return undefined;
  }
}

function endsInsideCharacter(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}
