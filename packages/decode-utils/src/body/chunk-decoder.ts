import { BodyError } from '../errors/body-error.js';
import type { Origin, Reply } from '../replies/types.js';
import { charsetOf } from '../text/labels.js';
import { decodeUtf16, wholeUtf16Length } from '../text/utf16.js';
import {
  decodeEscaping,
  decodeUtf8,
  encodeUtf8,
  hasEscapes,
  replaceEscapes,
  wholeUtf8Length,
} from '../text/utf8.js';
import { concat } from './bytes.js';
import { invalidUtf16, toText, withoutMark } from './charset.js';
import { canSniff, type Encoding, sniff } from './sniff.js';

/**
 * Turns a body into text a chunk at a time, which is far quicker than a line at a time. Bytes
 * that are not UTF-8 stay in the text, escaped, so that they spoil only the part that holds them.
 */
export class ChunkDecoder {
  readonly #reply: Reply;
  #encoding: Encoding | undefined;
  /** The start of a character, or too few bytes to tell the encoding. */
  #rest: Uint8Array = new Uint8Array();
  #isAtStart = true;
  #hasEscaped = false;

  constructor(reply: Reply) {
    this.#reply = reply;
  }

  /** Without a chunk, gives what is left at the end of the body. */
  decode(chunk?: Uint8Array): string | BodyError {
    const bytes = chunk && this.#rest.length > 0 ? concat([this.#rest, chunk]) : chunk;
    if (bytes) this.#rest = bytes;
    if (!this.#encoding) {
      if (bytes && !canSniff(bytes)) return '';
      const encoding = sniff(this.#rest, this.#reply);
      if (encoding instanceof BodyError) return encoding;
      this.#encoding = encoding;
    }
    const text = this.#take(this.#encoding, chunk === undefined);
    if (text === undefined) return invalidUtf16(this.#reply);
    if (!this.#isAtStart || text === '') return text;
    this.#isAtStart = false;
    return withoutMark(text);
  }

  #take(encoding: Encoding, isLast: boolean): string | undefined {
    const all = this.#rest;
    const whole = encoding === 'utf-8' ? wholeUtf8Length(all) : wholeUtf16Length(all, encoding);
    const bytes = isLast ? all : all.subarray(0, whole);
    this.#rest = Uint8Array.from(all.subarray(bytes.length));
    if (encoding !== 'utf-8') return decodeUtf16(bytes, encoding);
    const text = decodeUtf8(bytes);
    this.#hasEscaped ||= text === undefined;
    return text ?? decodeEscaping(bytes);
  }

  /** Every part passes through here. One with escaped bytes is read by the charset label. */
  mend(part: string, origin: Origin): string | BodyError {
    if (!this.#hasEscaped || !hasEscapes(part)) return part;
    return toText(encodeUtf8(part), charsetOf(this.#reply.header('content-type')), origin);
  }

  /** For an event's name and id, where the standard asks for U+FFFD. */
  mendLoosely(part: string): string {
    return this.#hasEscaped ? replaceEscapes(part) : part;
  }
}
