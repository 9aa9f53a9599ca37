import { tooDeep } from './causes.js';
import { Char, skipSpace, stringAt } from './characters.js';

function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); ; quote = text.indexOf('"', quote + 1)) {
    let before = quote - 1;
    while (text.charCodeAt(before) === Char.Backslash) before--;
    if ((quote - before) & 1) return quote + 1;
  }
}

function endOfUnquoted(text: string, at: number): number {
  while (++at < text.length) {
    const code = text.charCodeAt(at);
    if (code <= Char.Space || code === Char.Comma) break;
    if (code === Char.CloseBrace || code === Char.CloseBracket) break;
  }
  return at;
}

/** Moves through a text that is known to be valid JSON, so it checks nothing but the nesting. */
export class Cursor {
  /** The start of the value to come, or the end of the one just passed. */
  at: number;
  /** Of the latest key, with its quotes. */
  keyStart = 0;
  keyEnd = 0;
  private depth = 0;

  constructor(
    readonly text: string,
    private readonly maxDepth: number,
  ) {
    this.at = skipSpace(text, 0);
  }

  /** The first character of the value to come. */
  peek(): Char {
    return this.text.charCodeAt(this.at);
  }

  /** Steps into the array or object to come, and says whether it holds anything. */
  enter(): boolean {
    if (++this.depth > this.maxDepth) throw tooDeep(this.text, this.at, this.maxDepth);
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
    if (!goesOn) this.depth--;
    return goesOn;
  }

  /** Moves from a key to its value. */
  passKey(): void {
    const { text } = this;
    this.keyStart = this.at;
    this.keyEnd = endOfString(text, this.at);
    this.at = skipSpace(text, skipSpace(text, this.keyEnd) + 1);
  }

  key(): string {
    return stringAt(this.text, this.keyStart, this.keyEnd);
  }

  passValue(): void {
    const { text, at } = this;
    const code = text.charCodeAt(at);
    if (code === Char.Quote) this.at = endOfString(text, at);
    else if (code === Char.OpenBrace || code === Char.OpenBracket) this.passContainer();
    else this.at = endOfUnquoted(text, at);
  }

  private passContainer(): void {
    const { text, maxDepth } = this;
    const room = maxDepth - this.depth;
    let { at } = this;
    let open = 0;
    do {
      const code = text.charCodeAt(at);
      if (code === Char.Quote) {
        at = endOfString(text, at);
        continue;
      }
      if (code === Char.OpenBrace || code === Char.OpenBracket) {
        if (++open > room) throw tooDeep(text, at, maxDepth);
      } else if (code === Char.CloseBrace || code === Char.CloseBracket) {
        open--;
      }
      at++;
    } while (open > 0);
    this.at = at;
  }
}
