import type { Check } from '../issues/problem.js';
import { kindName, printable } from '../issues/text.js';
import { withKeywords } from './keywords.js';
import { chooseMessage, limitProblem } from './limit.js';

/**
 * A string that a regular expression matches. Anchor it with `^` and `$` to match the
 * whole string. The answer never depends on `lastIndex`, whatever the flags.
 *
 * @example
 * const Zip = eg.string.check(pattern(/^\d{5}$/, 'Enter five digits'));
 */
export function pattern(expression: RegExp, message: string | undefined): Check<string>;
export function pattern(expression: RegExp): Check<string>;
export function pattern(expression: RegExp, message?: string): Check<string> {
  if (kindName(expression) !== 'RegExp') {
    throw new TypeError(`pattern takes a RegExp, received ${kindName(expression)}`);
  }
  const own = new RegExp(expression);
  const words = chooseMessage(message, `must match ${printable(String(own), 200)}`);
  const problem = limitProblem('pattern', words, 'pattern', own.source);
  const check: Check<string> = (text) => {
    own.lastIndex = 0;
    return typeof text === 'string' && own.test(text) ? undefined : problem;
  };
  return withKeywords(check, { pattern: own });
}
