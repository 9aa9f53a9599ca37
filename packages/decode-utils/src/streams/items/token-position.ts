import type { Position } from '../../replies/types.js';

/** Where a token begins in the body. Lines are counted as the text passes, since it is not kept. */
export class TokenPosition implements Position {
  line = 1;
  column = 1;
  #text = '';
  #linesPassed = 0;
  /** Both are indices into the present chunk, so the first may be negative. */
  #lineStart = 0;
  #nextBreak = -1;

  push(text: string): void {
    this.#pass(this.#text.length);
    this.#lineStart -= this.#text.length;
    this.#nextBreak = text.indexOf('\n');
    this.#text = text;
  }

  /** Moves on to an index of the present chunk. */
  mark(at: number): void {
    this.#pass(at);
    this.line = this.#linesPassed + 1;
    this.column = at - this.#lineStart + 1;
  }

  /** Where the body has a position in the token's own text. */
  readonly locate = ({ line, column }: Position): Position => ({
    line: this.line + line - 1,
    column: line > 1 ? column : this.column + column - 1,
  });

  #pass(upTo: number): void {
    while (this.#nextBreak >= 0 && this.#nextBreak < upTo) {
      this.#linesPassed++;
      this.#lineStart = this.#nextBreak + 1;
      this.#nextBreak = this.#text.indexOf('\n', this.#lineStart);
    }
  }
}
