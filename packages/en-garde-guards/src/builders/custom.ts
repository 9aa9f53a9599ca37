import { define, ruleOf } from '../engine/define.js';
import { Reach, refuse } from '../engine/trace.js';
import type { Guard, Predicate } from '../types.js';

/**
 * Gives a type guard `.optional`, `.nullable`, `.nullish` and a name for error
 * messages, by default its own. The function itself is left unchanged.
 *
 * @example
 * const isUrl = eg.guard((value): value is URL => value instanceof URL, 'URL');
 * const isLink = eg.object({ href: isUrl.optional });
 */
export function guard<T>(predicate: Predicate<T>, ownName?: string): Guard<T> {
  const rule = ruleOf(predicate);
  return define(ownName || rule.names, rule.test, rule.keys, rule.size);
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
  ownName?: string,
): Guard<unknown> {
  const { name, test, keys } = ruleOf(base);
  const rule = ruleOf(predicate);
  const names = [ownName || [name, rule.name].join(' & ')];
  return define(
    names,
    (value) => test(value) && (rule.test(value) || refuse(names, value, Reach.Nearly)),
    keys,
  );
}
