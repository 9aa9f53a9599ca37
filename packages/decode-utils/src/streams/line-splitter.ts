import { concat } from '../body/bytes.js';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

/** Stands for a line over the limit, whose bytes were not kept. */
export const TOO_LONG = null;

export type Line = Uint8Array | typeof TOO_LONG;

/** Cuts chunks into lines. It works on bytes, so a character may lie across two chunks. */
export class LineSplitter {
  readonly #maxBytes: number;
  #pieces: Uint8Array[] = [];
  #size = 0;
  /** Whether the current line has been given up, and only its end is looked for. */
  #isSkipping = false;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  /** The lines that end in this chunk. One that is too long is told of at once, before its end. */
  *push(chunk: Uint8Array): Generator<Line> {
    let start = 0;
    for (let end; (end = chunk.indexOf(LINE_FEED, start)) >= 0; start = end + 1) {
      if (this.#isSkipping) this.#isSkipping = false;
      else yield this.#finish(chunk.subarray(start, end));
    }
    if (this.#isSkipping || start === chunk.length) return;
    this.#pieces.push(chunk.subarray(start));
    this.#size += chunk.length - start;
    // The one byte of grace may be the first half of a CRLF.
    if (this.#size <= this.#maxBytes + 1) return;
    this.#clear();
    this.#isSkipping = true;
    yield TOO_LONG;
  }

  #finish(last: Uint8Array): Line {
    let line = last;
    if (this.#size > 0) {
      line = concat([...this.#pieces, last]);
      this.#clear();
    }
    const size = line.length - Number(line[line.length - 1] === CARRIAGE_RETURN);
    return size > this.#maxBytes ? TOO_LONG : line;
  }

  #clear(): void {
    this.#pieces = [];
    this.#size = 0;
  }
}
