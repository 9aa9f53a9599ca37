import { kindName } from '../../issues/text.js';
import { cutOff } from './causes.js';
import { errorAt, type JsonSyntaxError } from './syntax-error.js';

export type JsonInput = string | Uint8Array | ArrayBuffer;

type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE';

/** The text of an input, without its byte-order mark. */
export function textOf(input: JsonInput): string {
  return withoutMark(typeof input === 'string' ? input : decodeBytes(bytesOf(input)));
}

function withoutMark(text: string): string {
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}

// Not `instanceof`, which refuses the bytes of another realm, such as Node's inside Jest.
function bytesOf(input: Uint8Array | ArrayBuffer): Uint8Array {
  const kind = kindName(input);
  if (kind === 'Uint8Array') return input as Uint8Array;
  if (kind === 'ArrayBuffer') return new Uint8Array(input);
  const hint = kind === 'object' || kind === 'array' ? '. If it is parsed already, decode it' : '';
  throw new TypeError(`Expected a string, Uint8Array or ArrayBuffer, received ${kind}${hint}`);
}

function startsWith(bytes: Uint8Array, ...prefix: number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

/** JSON begins with an ASCII character, so without a mark its zero bytes tell the encoding. */
function encodingOf(bytes: Uint8Array): Encoding {
  if (startsWith(bytes, 0x1f, 0x8b)) {
    throw errorAt('', 0, 'encoding', 'The bytes are compressed with gzip; decompress them first');
  }
  const isLittle = startsWith(bytes, 0xff, 0xfe) || (bytes[0] > 0 && bytes[1] === 0);
  const isUtf32 = isLittle
    ? bytes[2] === 0 && bytes[3] === 0
    : startsWith(bytes, 0, 0) && bytes[3] > 0;
  if (isUtf32) throw errorAt('', 0, 'encoding', 'The bytes are UTF-32; save the text as UTF-8');
  if (isLittle) return 'UTF-16LE';
  return startsWith(bytes, 0xfe, 0xff) || (bytes[0] === 0 && bytes[1] > 0) ? 'UTF-16BE' : 'UTF-8';
}

// Making a decoder takes longer than parsing a short line.
const decoders: { [E in Encoding]?: TextDecoder } = {};

function decodeBytes(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const decoder = (decoders[encoding] ??= new TextDecoder(encoding, {
    fatal: true,
    ignoreBOM: true,
  }));
  try {
    return decoder.decode(bytes);
  } catch (error) {
    delete decoders[encoding];
    throw explainBytes(bytes, encoding) ?? error;
  }
}

const REPLACEMENT_BYTES = {
  'UTF-8': [0xef, 0xbf, 0xbd],
  'UTF-16LE': [0xfd, 0xff],
  'UTF-16BE': [0xff, 0xfd],
};

/** Finds the first U+FFFD that a lenient decoder makes up, rather than reads. */
function explainBytes(bytes: Uint8Array, encoding: Encoding): JsonSyntaxError | undefined {
  // Streaming holds back a character that is only unfinished.
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  const text = decoder.decode(bytes, { stream: true });
  const encoder = new TextEncoder();
  let byte = 0;
  let counted = 0;
  for (let at = text.indexOf('\ufffd'); at >= 0; at = text.indexOf('\ufffd', at + 1)) {
    byte = encoding === 'UTF-8' ? byte + encoder.encode(text.slice(counted, at)).length : 2 * at;
    counted = at;
    if (startsWith(bytes.subarray(byte), ...REPLACEMENT_BYTES[encoding])) continue;
    const before = withoutMark(text.slice(0, at));
    const cause = `The bytes are not valid ${encoding}, from byte ${byte}; save the text as UTF-8`;
    return errorAt(before, before.length, 'encoding', cause);
  }
  if (decoder.decode() === '') return undefined;
  return cutOff(withoutMark(text), ` inside a character, so its bytes are not valid ${encoding}`);
}
