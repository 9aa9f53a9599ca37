const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** What `findEnd` gives when the token goes on in the next chunk, and when it is not JSON. */
export const UNFINISHED = -1;
export const MALFORMED = -2;

/** Finds where one token ends, over any number of chunks. */
export interface Scanner {
  /** The index after the token's end. */
  findEnd(text: string, from: number): number;
}

/**
 * An item that is an object, an array or a string. It checks nothing: the item is parsed next.
 */
export class ItemScanner implements Scanner {
  #depth = 0;
  #isInString = false;
  #isEscaped = false;

  findEnd(text: string, from: number): number {
    const { length } = text;
    let depth = this.#depth;
    let isInString = this.#isInString;
    let at = this.#isEscaped ? from + 1 : from;
    while (at < length) {
      const code = text.charCodeAt(at++);
      if (isInString) {
        if (code === BACKSLASH) at++;
        if (code !== QUOTE) continue;
        isInString = false;
      } else if (code === QUOTE) {
        isInString = true;
        continue;
      } else if ((code | 0x20) === 0x7b) {
        depth++; // [ or {
      } else if ((code | 0x20) === 0x7d) {
        depth--; // ] or }
      }
      if (depth > 0) continue;
      this.#depth = 0;
      this.#isInString = this.#isEscaped = false;
      return at;
    }
    this.#depth = depth;
    this.#isInString = isInString;
    this.#isEscaped = at > length;
    return UNFINISHED;
  }
}

/** A string outside the items. Nothing will parse it, so it is checked here, and not kept. */
export class StringScanner implements Scanner {
  #isOpen = false;
  #isEscaped = false;
  #hexDigitsLeft = 0;

  findEnd(text: string, from: number): number {
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (this.#hexDigitsLeft > 0) {
        if (!/[\da-f]/i.test(text[at])) return MALFORMED;
        this.#hexDigitsLeft--;
      } else if (this.#isEscaped) {
        if (!'"\\/bfnrtu'.includes(text[at])) return MALFORMED;
        if (text[at] === 'u') this.#hexDigitsLeft = 4;
        this.#isEscaped = false;
      } else if (code === QUOTE) {
        this.#isOpen = !this.#isOpen;
        if (!this.#isOpen) return at + 1;
      } else if (code < 0x20) {
        return MALFORMED;
      } else {
        this.#isEscaped = code === BACKSLASH;
      }
    }
    return UNFINISHED;
  }
}

const WORD_END = /[^\w.+-]/g;

/** A number, `true`, `false` or `null`. It ends only at what follows it. */
export const wordScanner: Scanner = {
  findEnd(text, from) {
    WORD_END.lastIndex = from;
    return WORD_END.test(text) ? WORD_END.lastIndex - 1 : UNFINISHED;
  },
};

export function isWord(text: string): boolean {
  return /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)$/.test(text);
}
