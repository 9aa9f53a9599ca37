import { InputError } from './input-error.js';

/** A document begins with a mark or with an ASCII character, so its first bytes tell. */
function encodingOf(bytes: Buffer): string {
  const head = bytes.toString('hex', 0, 4);
  if (head.startsWith('1f8b')) {
    throw new InputError('The bytes are compressed with gzip; decompress them first', '');
  }
  if (/^(fffe0000|0000feff|..000000|000000..)$/.test(head)) {
    throw new InputError('The bytes are UTF-32; save the text as UTF-8', '');
  }
  if (/^(fffe|..00)/.test(head)) return 'UTF-16LE';
  return /^(feff|00)/.test(head) ? 'UTF-16BE' : 'UTF-8';
}

/** The text of some bytes, less a character that is unfinished, or nothing if a byte is wrong. */
function startOf(bytes: Buffer, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

/** Reads UTF-8 or UTF-16, with or without a byte-order mark. A wrong byte is an error. */
export function textOf(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    let [good, bad] = [0, bytes.length + 1];
    while (bad - good > 1) {
      const middle = (good + bad) >>> 1;
      if (startOf(bytes.subarray(0, middle), encoding) === undefined) bad = middle;
      else good = middle;
    }
    const before = startOf(bytes.subarray(0, good), encoding)!;
    throw new InputError(`The bytes are not valid ${encoding}; save the text as UTF-8`, before);
  }
}
