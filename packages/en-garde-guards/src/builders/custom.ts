import { ask, requireFunction } from '../engine/callbacks.js';
import { define, ruleOf } from '../engine/define.js';
import { NEARLY, refuse, state } from '../engine/run.js';
import type { Guard, Predicate } from '../types.js';

/**
 * Gives a type guard `.optional`, `.nullable`, `.nullish` and a name for error
 * messages, by default its own. The function itself is left unchanged.
 *
 * @example
 * const isUrl = eg.guard((value): value is URL => value instanceof URL, 'URL');
 * const isLink = eg.object({ href: isUrl.optional });
 */
export function guard<T>(predicate: Predicate<T>, name?: string): Guard<T> {
  const rule = ruleOf(predicate);
  if (!name) return define(rule);
  return define({
    ...rule,
    name,
    test(value) {
      if (rule.test(value)) return true;
      // The name stands for the value itself, not for a part of it.
      if (state.mismatch?.path.length === 0) state.mismatch.expected = name;
      return false;
    },
  });
}

/**
 * Narrows a guard with a type predicate, which sees only values that passed it.
 *
 * @example
 * const isPath = eg.refine(eg.string, (text): text is `/${string}` => text.startsWith('/'), 'path');
 */
export function refine<T, Narrow extends T>(
  base: Predicate<T>,
  predicate: (value: T) => value is Narrow,
  name?: string,
): Guard<Narrow>;
/**
 * Adds a rule to a guard. The rule sees only values that passed the guard.
 *
 * @example
 * const isPort = eg.refine(eg.number, (n) => Number.isInteger(n) && n > 0 && n < 65536, 'port');
 */
export function refine<T>(
  base: Predicate<T>,
  predicate: (value: T) => boolean,
  name?: string,
): Guard<T>;
export function refine(
  base: Predicate<unknown>,
  predicate: (value: unknown) => boolean,
  name?: string,
): Guard<unknown> {
  const rule = ruleOf(base);
  requireFunction(predicate);
  const expected = name || predicate.name || `refined ${rule.name}`;
  return define({
    ...rule,
    name: expected,
    test: (value) =>
      rule.test(value)
        ? ask(predicate, value) || refuse(expected, value, NEARLY)
        : refuse(rule.name, value),
  });
}
