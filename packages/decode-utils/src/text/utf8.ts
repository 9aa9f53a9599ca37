// React Native has no TextDecoder, or one that cannot be `fatal`, so none of this relies on one.

/** A byte that is not UTF-8 stands in text as this plus its value, which no valid text holds. */
const ESCAPE = 0xdc00;
const ESCAPED_BYTES = /[\udc80-\udcff]/gu;

let native: TextDecoder | null | undefined;

function nativeDecoder(): TextDecoder | null {
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    return decoder.fatal ? decoder : null;
  } catch {
    return null;
  }
}

/** The text, with any byte-order mark, or `undefined` if the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  if (native === undefined) native = nativeDecoder();
  if (native === null) {
    const text = decodeEscaping(bytes);
    return hasEscapes(text) ? undefined : text;
  }
  try {
    return native.decode(bytes);
  } catch {
    native = undefined; // Some runtimes keep the failed bytes for the next call.
    return undefined;
  }
}

/** Decodes what is UTF-8, and escapes the other bytes so that `encodeUtf8` gives them back. */
export function decodeEscaping(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    const size = sizeFromLead(bytes[at]);
    const point = size === 1 ? bytes[at] : pointAt(bytes, at, size);
    if (point === undefined) {
      units[count++] = ESCAPE + bytes[at++];
      continue;
    }
    if (size === 4) units[count++] = 0xd7c0 + (point >> 10);
    units[count++] = size === 4 ? 0xdc00 + (point & 0x3ff) : point;
    at += size;
  }
  return fromUnits(units.subarray(0, count));
}

/** How many bytes a character has that begins with this one; 0 if none does. */
function sizeFromLead(byte: number): number {
  if (byte < 0x80) return 1;
  if (byte < 0xc2 || byte > 0xf4) return 0;
  return byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4;
}

function sizeFromPoint(point: number): number {
  return point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
}

function pointAt(bytes: Uint8Array, at: number, size: number): number | undefined {
  let point = bytes[at] & (0x7f >> size);
  for (let next = at + 1; next < at + size; next++) {
    if (bytes[next] >> 6 !== 2) return undefined;
    point = (point << 6) | (bytes[next] & 0x3f);
  }
  const isSurrogate = point >= 0xd800 && point < 0xe000;
  return sizeFromPoint(point) === size && point <= 0x10ffff && !isSurrogate ? point : undefined;
}

export function fromUnits(units: Uint16Array): string {
  let text = '';
  // In blocks, since each unit is an argument on the stack.
  for (let at = 0; at < units.length; at += 4096) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + 4096));
  }
  return text;
}

export function hasEscapes(text: string): boolean {
  return text.search(ESCAPED_BYTES) >= 0;
}

export function replaceEscapes(text: string): string {
  return text.replace(ESCAPED_BYTES, '\uFFFD');
}

function isEscape(point: number): boolean {
  return point >= ESCAPE + 0x80 && point <= ESCAPE + 0xff;
}

export function encodeUtf8(text: string): Uint8Array {
  const bytes = new Uint8Array(utf8Length(text));
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at)!;
    const size = isEscape(point) ? 1 : sizeFromPoint(point);
    if (size === 4) at++;
    bytes[count++] = size === 1 ? point : (0xf00 >> size) | (point >> (6 * size - 6));
    for (let rest = size - 2; rest >= 0; rest--) {
      bytes[count++] = 0x80 | ((point >> (6 * rest)) & 0x3f);
    }
  }
  return bytes;
}

export function utf8Length(text: string): number {
  let at = text.search(/[\x80-\uffff]/);
  if (at < 0) return text.length;
  let length = at;
  for (; at < text.length; at++) {
    const point = text.codePointAt(at)!;
    if (point > 0xffff) at++;
    length += isEscape(point) ? 1 : sizeFromPoint(point);
  }
  return length;
}

/** A UTF-16 unit takes one to three bytes in UTF-8, so the length alone usually decides. */
export function isLarger(text: string, maxBytes: number): boolean {
  return text.length * 3 > maxBytes && (text.length > maxBytes || utf8Length(text) > maxBytes);
}

/** The length of the bytes without a character that they only begin. */
export function wholeUtf8Length(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back];
    if (byte >> 6 !== 2) return bytes.length - (sizeFromLead(byte) > back ? back : 0);
  }
  return bytes.length;
}
