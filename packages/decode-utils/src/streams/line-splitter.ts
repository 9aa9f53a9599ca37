import { HeldText, type PartText } from './held-text.js';

export const DEFAULT_MAX_LINE_BYTES = 16_777_216;

/** Cuts text into lines, which may lie across chunks. */
export class LineSplitter {
  /** The number of the line that `next` gave last, from 1. */
  line = 0;
  readonly held: HeldText;
  /** An event stream's lines end at a lone CR too. To NDJSON, that is white space. */
  readonly #endsAtCr: boolean;
  #ended = 0;
  #text = '';
  #at = 0;
  /** Where the next of each is, or the text's length. Kept, so that no stretch is searched twice. */
  #lf = -1;
  #cr = -1;
  #isAfterCr = false;

  constructor(maxBytes: number, { endsAtCr }: { endsAtCr: boolean }) {
    this.held = new HeldText(maxBytes);
    this.#endsAtCr = endsAtCr;
  }

  push(text: string): void {
    this.#at = 0;
    this.#lf = this.#cr = -1;
    this.#text = text;
    if (!this.#isAfterCr || text === '') return;
    this.#isAfterCr = false;
    if (!this.#endsAtCr) this.#text = `\r${text}`;
    else if (text[0] === '\n') this.#at = 1;
  }

  /** The next line without its ending, or `undefined` when more text is needed. */
  next(): PartText | undefined {
    const text = this.#text;
    while (this.#at < text.length) {
      const start = this.#at;
      if (this.#lf < start) this.#lf = indexIn(text, '\n', start);
      if (this.#endsAtCr && this.#cr < start) this.#cr = indexIn(text, '\r', start);
      let end = this.#endsAtCr && this.#cr < this.#lf ? this.#cr : this.#lf;
      this.#at = end + 1;
      this.line = this.#ended + 1;
      if (end === text.length) {
        // It may be the first half of a CRLF, which does not count towards the limit.
        this.#isAfterCr = text.endsWith('\r');
        return this.held.add(text.slice(start, this.#isAfterCr ? -1 : end));
      }
      if (end === this.#cr) {
        if (this.#at === text.length) this.#isAfterCr = true;
        else if (this.#at === this.#lf) this.#at++;
      } else if (end > start && text.charCodeAt(end - 1) === 0x0d) {
        end--;
      }
      this.#ended++;
      const line = this.held.finish(text.slice(start, end));
      if (line !== undefined) return line;
    }
    return undefined;
  }
}

function indexIn(text: string, character: string, from: number): number {
  const index = text.indexOf(character, from);
  return index < 0 ? text.length : index;
}
