import { define, ruleOf } from '../engine/define.js';
import { isArray } from '../engine/properties.js';
import { refuse } from '../engine/run.js';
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
  const { name, test } = ruleOf(item);
  return define({
    name: `Array<${name}>`,
    test(array) {
      if (!isArray(array)) return false;
      for (let index = 0; index < array.length; index++) {
        const value = array[index];
        if (!test(value)) return refuse(name, value, index + 1, index);
      }
      return true;
    },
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
  const size = rules.length;
  return define({
    name: `[${rules.map(({ name }) => name).join(', ')}]`,
    test(array) {
      if (!isArray(array)) return false;
      for (let index = 0; index < size; index++) {
        const value = array[index];
        if (!rules[index].test(value)) return refuse(rules[index].name, value, index + 1, index);
      }
      return array.length <= size || refuse('no such item', array[size], size + 1, size);
    },
  });
}
