import { isLarger, utf8Length } from '../text/utf8.js';

/** Stands for a part over its limit, whose text was not kept. */
export const TOO_LONG = null;

export type PartText = string | typeof TOO_LONG;

/** The pieces of a part whose end has not come. */
export class HeldText {
  readonly #maxBytes: number;
  #text = '';
  #bytes = 0;
  /** Whether the part has been given up, and only its end is looked for. */
  #isDropped = false;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  get text(): string {
    return this.#text;
  }

  get isEmpty(): boolean {
    return this.#text === '' && !this.#isDropped;
  }

  /** Gives `TOO_LONG` once, as soon as it is so, since the part may have no end. */
  add(piece: string): typeof TOO_LONG | undefined {
    if (this.#isDropped) return undefined;
    this.#bytes += utf8Length(piece);
    this.#text += piece;
    return this.#bytes > this.#maxBytes ? this.drop() : undefined;
  }

  drop(): typeof TOO_LONG | undefined {
    if (this.#isDropped) return undefined;
    this.#isDropped = true;
    this.#text = '';
    return TOO_LONG;
  }

  /** Ends the part. One that has been given up gives `undefined`. */
  finish(last: string): PartText | undefined {
    const { isEmpty } = this;
    if (isEmpty) return isLarger(last, this.#maxBytes) ? TOO_LONG : last;
    let text: PartText | undefined;
    if (!this.#isDropped) {
      text = isLarger(last, this.#maxBytes - this.#bytes) ? TOO_LONG : this.#text + last;
    }
    this.#text = '';
    this.#bytes = 0;
    this.#isDropped = false;
    return text;
  }
}
