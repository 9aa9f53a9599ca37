// The text is asked, and not its parsed value: `JSON.parse` would first build megabytes of
// brackets, and drops what is under a duplicate key. What is found here is exact up to the
// text's first syntax error, and `JSON.parse` goes no further than that.
import { Char, find, isEscaped } from './characters.js';
import type { Outline } from './outline.js';

/** Whether brackets nest beyond a limit. If that takes a scan, it fills the outline on the way. */
export function nestsBeyond(text: string, maxDepth: number, outline?: Outline): boolean {
  return hasMoreOpenersThan(text, maxDepth) && scanBrackets(text, maxDepth, outline);
}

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

/** Pairs the brackets, and stops with `true` at the first that is too deep. */
function scanBrackets(text: string, maxDepth: number, outline?: Outline): boolean {
  const { length } = text;
  const open: number[] = [];
  let depth = 0;
  // Where each bracket is next, in a string or not.
  let openBrace = -1;
  let closeBrace = -1;
  let openBracket = -1;
  let closeBracket = -1;
  for (let at = 0; at < length; at++) {
    let code = text.charCodeAt(at);
    if (code === Char.Quote) {
      // Strings far outnumber brackets, so one leap passes all those before the next bracket.
      if (openBrace < at) openBrace = find(text, '{', at);
      if (closeBrace < at) closeBrace = find(text, '}', at);
      if (openBracket < at) openBracket = find(text, '[', at);
      if (closeBracket < at) closeBracket = find(text, ']', at);
      const next = Math.min(openBrace, closeBrace, openBracket, closeBracket);
      if (next === length) break;
      at = isInString(text, at, next) ? closingQuote(text, next) : next;
      code = text.charCodeAt(at);
    }
    if (code === Char.OpenBrace || code === Char.OpenBracket) {
      if (outline) open[depth] = outline.open();
      if (++depth > maxDepth) return true;
    } else if (code === Char.CloseBrace || code === Char.CloseBracket) {
      if (--depth < 0) break;
      outline?.close(open[depth], at + 1);
    }
  }
  return false;
}

/** The first quote after an offset that is not escaped, or else the end of the text. */
function closingQuote(text: string, at: number): number {
  do at = find(text, '"', at + 1);
  while (at < text.length && isEscaped(text, at));
  return at;
}

/**
 * Whether a bracket is in a string, given an opening quote before it. It counts quotes backwards,
 * and only as far as one that cannot open a string, which is seldom more than two.
 */
function isInString(text: string, opening: number, bracket: number): boolean {
  let code = text.charCodeAt(bracket - 1);
  if (endsNoToken(code)) return true;
  let isOdd = false;
  for (let at = bracket - 1; at > opening; at--) {
    const isQuote = code === Char.Quote;
    code = text.charCodeAt(at - 1);
    if (!isQuote) continue;
    if (code === Char.Backslash) return isEscaped(text, at) !== isOdd;
    if (!mayPrecedeString(code)) return isOdd;
    isOdd = !isOdd;
  }
  return !isOdd;
}

/** A letter other than the last of `true`, `false` or `null`. */
function endsNoToken(code: Char): boolean {
  return code >= Char.LowerA && code <= Char.LowerZ && code !== Char.LowerE && code !== Char.LowerL;
}

/** An opener may too, but `isInString` looks only where there is none. */
function mayPrecedeString(code: Char): boolean {
  return code === Char.Colon || code === Char.Comma || code <= Char.Space;
}
