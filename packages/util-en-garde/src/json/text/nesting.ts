// The text is asked, and not its parsed value: `JSON.parse` would first build megabytes of
// brackets, and drops what is under a duplicate key.
import { Char, isEscaped } from './characters.js';

/** How many levels of whole arrays and objects one match may pass over. */
const STRIDE = 8;

/** A match keeps a stack that grows with its length, so it is shown this much text at a time. */
const WINDOW = 65_536;

/**
 * Matches up to the next bracket that it cannot pair within so many levels, or the next string
 * that is cut off. No two of its branches start alike, so it backtracks in linear time.
 * It takes about half as long as a loop over the characters.
 */
function skipper(levels: number): RegExp {
  const filler = String.raw`[^"[\]{}]*`;
  const string = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"`;
  let source = `${filler}(?:${string}${filler})*`;
  for (let level = 0; level < levels; level++) {
    source = `${filler}(?:(?:${string}|[[{]${source}[\\]}])${filler})*`;
  }
  return new RegExp(source, 'y');
}

const SKIP_FLAT = /* @__PURE__ */ skipper(0);
const SKIP_NESTED = /* @__PURE__ */ skipper(STRIDE);

/** Most documents have too few brackets to be too deep, and `indexOf` counts them for little. */
function hasMoreOpenersThan(text: string, limit: number): boolean {
  if (text.length <= limit) return false;
  let count = 0;
  for (const opener of '{[') {
    for (let at = text.indexOf(opener); at >= 0; at = text.indexOf(opener, at + 1)) {
      if (++count > limit) return true;
    }
  }
  return false;
}

/** The offset of a string's closing quote, or else the end of the text. */
function closingQuote(text: string, start: number): number {
  let quote = text.indexOf('"', start + 1);
  while (quote >= 0 && isEscaped(text, quote)) quote = text.indexOf('"', quote + 1);
  return quote < 0 ? text.length : quote;
}

/** Whether brackets nest beyond a limit. It is exact up to the text's first syntax error. */
export function nestsBeyond(text: string, maxDepth: number): boolean {
  if (!hasMoreOpenersThan(text, maxDepth)) return false;
  let depth = 0;
  for (let at = 0; at < text.length;) {
    const start = at;
    const window = text.slice(start, start + WINDOW);
    while (at < start + window.length) {
      const skip = depth + STRIDE <= maxDepth ? SKIP_NESTED : SKIP_FLAT;
      skip.lastIndex = at - start;
      skip.test(window);
      at = start + skip.lastIndex;
      const code = text.charCodeAt(at);
      if (code === Char.Quote) at = closingQuote(text, at);
      else if (code === Char.CloseBrace || code === Char.CloseBracket) depth--;
      else if (code === Char.OpenBrace || code === Char.OpenBracket) depth++;
      if (depth > maxDepth) return true;
      at++;
    }
  }
  return false;
}
