import { Char, find, isEscaped, skipSpace, stringAt } from './characters.js';
import type { Outline } from './outline.js';

function endOfUnquoted(text: string, at: number): number {
  while (++at < text.length) {
    const code = text.charCodeAt(at);
    if (code <= Char.Space || code === Char.Comma) break;
    if (code === Char.CloseBrace || code === Char.CloseBracket) break;
  }
  return at;
}

/** Moves through a text that is known to be valid JSON, so it checks nothing. */
export class Cursor {
  /** The start of the value to come, or the end of the one just passed. */
  at: number;
  /** Of the latest key, with its quotes. */
  keyStart = 0;
  keyEnd = 0;
  /** The first one that is not before the latest string. Most strings end before it. */
  private backslash = -1;
  /** The outline's number for the next array or object. */
  private container = 0;

  /** With an outline that is filled, it passes an array or object without reading it. */
  constructor(
    readonly text: string,
    private readonly outline?: Outline,
  ) {
    this.at = skipSpace(text, 0);
  }

  /** The first character of the value to come. */
  peek(): Char {
    return this.text.charCodeAt(this.at);
  }

  /** Steps into the array or object to come, and says whether it holds anything. */
  enter(): boolean {
    this.container++;
    this.at = skipSpace(this.text, this.at + 1);
    const code = this.peek();
    return (code !== Char.CloseBrace && code !== Char.CloseBracket) || this.next();
  }

  /** Moves to the next item or key, or else out of the container, and says which. */
  next(): boolean {
    const { text } = this;
    const at = skipSpace(text, this.at);
    const goesOn = text.charCodeAt(at) === Char.Comma;
    this.at = goesOn ? skipSpace(text, at + 1) : at + 1;
    return goesOn;
  }

  /** Moves from a key to its value. */
  passKey(): void {
    const { text } = this;
    this.keyStart = this.at;
    this.keyEnd = this.endOfString(this.at);
    this.at = skipSpace(text, skipSpace(text, this.keyEnd) + 1);
  }

  key(): string {
    const { text, keyStart, keyEnd } = this;
    return this.backslash < keyEnd
      ? stringAt(text, keyStart, keyEnd)
      : text.slice(keyStart + 1, keyEnd - 1);
  }

  /** The length of the latest key, unless an escape makes it differ from that of its text. */
  keyLength(): number | undefined {
    return this.backslash < this.keyEnd ? undefined : this.keyEnd - this.keyStart - 2;
  }

  /** Compares the latest key with one of the same `keyLength`. */
  keyIs(key: string): boolean {
    const { text, keyStart } = this;
    let index = 0;
    while (index < key.length && text.charCodeAt(keyStart + 1 + index) === key.charCodeAt(index))
      index++;
    return index === key.length;
  }

  passValue(): void {
    const { text, at } = this;
    const code = text.charCodeAt(at);
    if (code === Char.Quote) this.at = this.endOfString(at);
    else if (code === Char.OpenBrace || code === Char.OpenBracket) this.passContainer();
    else this.at = endOfUnquoted(text, at);
  }

  private endOfString(start: number): number {
    const { text } = this;
    if (this.backslash < start) this.backslash = find(text, '\\', start);
    let quote = text.indexOf('"', start + 1);
    while (this.backslash < quote && isEscaped(text, quote)) quote = text.indexOf('"', quote + 1);
    return quote + 1;
  }

  private passContainer(): void {
    const { text, outline, container } = this;
    if (outline?.count) {
      this.at = outline.endOf(container);
      this.container = outline.after(container);
      return;
    }
    let { at } = this;
    let open = 0;
    do {
      const code = text.charCodeAt(at);
      if (code === Char.Quote) {
        at = this.endOfString(at);
        continue;
      }
      if (code === Char.OpenBrace || code === Char.OpenBracket) open++;
      else if (code === Char.CloseBrace || code === Char.CloseBracket) open--;
      at++;
    } while (open > 0);
    this.at = at;
  }
}
