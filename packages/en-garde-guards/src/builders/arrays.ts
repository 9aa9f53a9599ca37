import { define, ruleOf } from '../engine/define.js';
import { refuse } from '../engine/trace.js';
import type { Guard, Predicate, TypeFromGuard } from '../types.js';

type Items = readonly Predicate<unknown>[];
type TupleOf<G extends Items> = { -readonly [I in keyof G]: TypeFromGuard<G[I]> };

/**
 * Accepts an array whose items all pass a guard. A hole reads `undefined`.
 *
 * @example
 * eg.arrayOf(eg.string)(['a', 'b']); // true
 */
export function arrayOf<T>(item: Predicate<T>): Guard<T[]> {
  const { name, names, test } = ruleOf(item);
  return define(`Array<${name}>`, (value) => {
    if (!Array.isArray(value)) return false;
    for (let index = 0; index < value.length; index++) {
      if (!test(value[index])) return refuse(names, value[index], index + 1, index);
    }
    return true;
  });
}

/**
 * Accepts an array with one item for each guard, and no more. It may be short
 * if the missing items accept `undefined`.
 *
 * @example
 * const isEntry = eg.tuple(eg.string, eg.number); // [string, number]
 */
export function tuple<G extends Items>(...items: G): Guard<TupleOf<G>>;
/**
 * The same, with the guards in a list, the way that codecs write it.
 *
 * @example
 * const isEntry = eg.tuple([eg.string, eg.number]); // [string, number]
 */
export function tuple<const G extends Items>(items: G): Guard<TupleOf<G>>;
export function tuple(...items: (Predicate<unknown> | Items)[]): Guard<unknown> {
  const rules = items.flat().map(ruleOf);
  return define(
    `[${rules.map(({ name }) => name).join(', ')}]`,
    (value) =>
      Array.isArray(value) &&
      value.length <= rules.length &&
      rules.every(
        ({ names, test }, index) =>
          test(value[index]) || refuse(names, value[index], index + 1, index),
      ),
  );
}
