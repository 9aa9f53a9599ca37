/** A wrong guess costs as much as scanning this many small items. */
const PAUSE = 500;

/**
 * Guesses where an item ends by counting its kind of bracket, strings or not. That takes a tenth
 * of the time of looking at each character. The parser proves the guess: of all the texts that
 * begin where an item does, only the item is JSON.
 */
export class EndGuesser {
  #text = '';
  #isSpent = false;
  #itemsToSitOut = 0;

  push(text: string): void {
    this.#text = text;
    this.#isSpent = false;
  }

  /** The index after the likely end of the item that begins at `from`. */
  guess(from: number): number | undefined {
    const text = this.#text;
    const opener = text[from];
    if (this.#isSpent || (opener !== '{' && opener !== '[')) return undefined;
    if (this.#itemsToSitOut > 0 && this.#itemsToSitOut--) return undefined;
    const closer = opener === '{' ? '}' : ']';
    // The item ends at the first closer that comes before the opener which would match it.
    for (let open = from, close = from; (close = text.indexOf(closer, close + 1)) >= 0;) {
      open = text.indexOf(opener, open + 1);
      if (open < 0 || open > close) return close + 1;
    }
    // Once is enough to search to the end of a chunk.
    this.#isSpent = true;
    return undefined;
  }

  pause(): void {
    this.#itemsToSitOut = PAUSE;
  }
}
