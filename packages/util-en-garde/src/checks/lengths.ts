import type { Check, Problem } from '../issues/problem.js';
import { withKeywords } from './keywords.js';
import { chooseMessage, limitProblem } from './limit.js';

type Sized = { readonly length: number } | { readonly size: number };

function countCodePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}

/** Has the sign of the value's length minus `limit`. */
function compareLength(value: any, limit: number): number {
  const length: number = value?.length ?? value?.size;
  // A code point is one or two UTF-16 units, so most strings need no counting.
  const isClose = typeof value === 'string' && length >= limit && length <= 2 * limit;
  return (isClose ? countCodePoints(value) : length) - limit;
}

function lengthProblem(
  code: string,
  key: string,
  words: string,
  limit: number,
  message: string | undefined,
): (value: Sized) => Problem {
  if (!Number.isSafeInteger(limit) || limit < 0) {
    throw new RangeError(`${key} takes a whole number that is not negative`);
  }
  const [ofText, ofItems] = ['character', 'item'].map((unit) => {
    const standard = `must have ${words} ${limit} ${unit}${limit === 1 ? '' : 's'}`;
    return limitProblem(code, chooseMessage(message, standard), key, limit);
  });
  return (value) => (typeof value === 'string' ? ofText : ofItems);
}

/**
 * At least so many characters in a string, or items in an array, a Set or a Map.
 * A character is a Unicode code point, as in JSON Schema.
 *
 * @example
 * const Password = eg.string.check(minLength(12, 'Too short'));
 */
export function minLength(limit: number, message: string | undefined): Check<Sized>;
export function minLength(limit: number): Check<Sized>;
export function minLength(limit: number, message?: string): Check<Sized> {
  const problem = lengthProblem('min_length', 'minLength', 'at least', limit, message);
  return withKeywords(
    (value: Sized) => (compareLength(value, limit) >= 0 ? undefined : problem(value)),
    { minLength: limit },
  );
}

/**
 * At most so many characters in a string, or items in an array, a Set or a Map.
 * A character is a Unicode code point, as in JSON Schema.
 *
 * @example
 * const Tags = eg.array(eg.string).check(maxLength(5));
 */
export function maxLength(limit: number, message: string | undefined): Check<Sized>;
export function maxLength(limit: number): Check<Sized>;
export function maxLength(limit: number, message?: string): Check<Sized> {
  const problem = lengthProblem('max_length', 'maxLength', 'at most', limit, message);
  return withKeywords(
    (value: Sized) => (compareLength(value, limit) <= 0 ? undefined : problem(value)),
    { maxLength: limit },
  );
}
