// Each function checks the token at an offset, and returns the offset after it.
import { cutOff, unexpected, Wanted } from './causes.js';
import { Char, isDigit, startsNumber } from './characters.js';
import { errorAt } from './syntax-error.js';

const ESCAPE = /["\\/bfnrt]|u[\da-fA-F]{4}/y;
const UNFINISHED_ESCAPE = /(u[\da-fA-F]{0,3})?$/y;

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

export function checkString(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === Char.Quote) return at + 1;
    if (code === Char.Backslash) {
      if (matchesAt(UNFINISHED_ESCAPE, text, at + 1)) break;
      if (!matchesAt(ESCAPE, text, at + 1)) {
        const cause = 'A string has an invalid escape; a backslash itself is written twice';
        throw errorAt(text, at, 'malformed', cause);
      }
      at++;
    } else if (code < Char.Space) {
      const cause =
        code === Char.LineFeed || code === Char.Return
          ? 'A string lacks its closing quote, or has a line break that is not escaped'
          : 'A string has a tab or another control character that is not escaped';
      throw errorAt(text, at, 'malformed', cause);
    }
  }
  throw cutOff(text, ' inside a string');
}

function checkDigits(text: string, start: number): number {
  if (start === text.length) throw cutOff(text, ' inside a number');
  let at = start;
  while (at < text.length && isDigit(text.charCodeAt(at))) at++;
  if (at === start) throw errorAt(text, at, 'malformed', 'A number lacks a digit');
  return at;
}

function checkNumber(text: string, start: number): number {
  const first = text.charCodeAt(start) === Char.Minus ? start + 1 : start;
  if (text[first] === 'I') throw unexpected(text, start, Wanted.Value);
  let at = checkDigits(text, first);
  if (at > first + 1 && text.charCodeAt(first) === Char.Zero) {
    throw errorAt(text, first, 'malformed', 'JSON does not allow a leading zero in a number');
  }
  if (text.charCodeAt(at) === Char.Dot) at = checkDigits(text, at + 1);
  const letter = text.charCodeAt(at);
  if (letter !== Char.LowerE && letter !== Char.UpperE) return at;
  const sign = text.charCodeAt(at + 1);
  return checkDigits(text, sign === Char.Plus || sign === Char.Minus ? at + 2 : at + 1);
}

/** A number or a keyword. */
export function checkUnquoted(text: string, at: number): number {
  if (startsNumber(text.charCodeAt(at))) return checkNumber(text, at);
  if (text.startsWith('true', at) || text.startsWith('null', at)) return at + 4;
  if (text.startsWith('false', at)) return at + 5;
  throw unexpected(text, at, Wanted.Value);
}
