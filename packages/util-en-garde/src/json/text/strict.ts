import { Char, startsNumber, stringAt } from './characters.js';
import { checkGrammar } from './grammar.js';
import { isRoundedInteger } from './numbers.js';
import { errorAt, type JsonSyntaxError } from './syntax-error.js';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * Checks the grammar, and refuses duplicate keys and lone surrogates. It returns the offsets
 * of the integers that a double cannot hold, since a codec may yet read those exactly.
 */
export function checkStrictly(text: string, maxDepth: number): number[] {
  const keysByDepth: Set<string>[] = [];
  const unsafe: number[] = [];

  const readString = (start: number, end: number): string => {
    const value = stringAt(text, start, end);
    if (!/\p{Cs}/u.test(value)) return value;
    throw errorAt(text, start, 'lone_surrogate', 'A string has a lone surrogate');
  };

  checkGrammar(text, maxDepth, {
    key(start, end, depth, isFirst) {
      if (isFirst) keysByDepth[depth] = new Set();
      const key = readString(start, end);
      if (keysByDepth[depth].has(key)) {
        throw errorAt(text, start, 'duplicate_key', 'An object has a duplicate key');
      }
      keysByDepth[depth].add(key);
    },
    scalar(start, end) {
      const code = text.charCodeAt(start);
      if (code === Char.Quote) readString(start, end);
      else if (startsNumber(code) && isRoundedInteger(text.slice(start, end))) unsafe.push(start);
    },
  });
  return unsafe;
}

/** The error for the first of these integers that lies in none of the spans that are read exactly. */
export function findRounded(
  text: string,
  unsafe: readonly number[],
  exact: Span[],
): JsonSyntaxError | undefined {
  exact.sort((a, b) => a.start - b.start);
  let next = 0;
  let covered = 0;
  for (const offset of unsafe) {
    while (exact[next]?.start <= offset) covered = Math.max(covered, exact[next++].end);
    if (offset >= covered) {
      const cause = 'An integer would be rounded; read it with eg.bigint';
      return errorAt(text, offset, 'rounded_integer', cause);
    }
  }
  return undefined;
}
