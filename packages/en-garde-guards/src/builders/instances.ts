import { requireFunction } from '../engine/callbacks.js';
import { define, ruleOf } from '../engine/define.js';
import { refuse } from '../engine/run.js';
import type { Guard, Predicate } from '../types.js';

/**
 * Accepts an instance of a class, by `instanceof`.
 *
 * @example
 * eg.instanceOf(Date)(new Date()); // true
 */
export function instanceOf<T>(type: abstract new (...parameters: never) => T): Guard<T> {
  requireFunction(type);
  return define({ name: type.name, test: (value) => value instanceof type });
}

/**
 * Accepts a `Set` whose items all pass a guard.
 *
 * @example
 * eg.setOf(eg.string)(new Set(['a'])); // true
 */
export function setOf<T>(item: Predicate<T>): Guard<Set<T>> {
  const { name, test } = ruleOf(item);
  return define({
    name: `Set<${name}>`,
    test(set) {
      if (!(set instanceof Set)) return false;
      let index = 0;
      for (const value of set) {
        if (!test(value)) return refuse(name, value, index + 1, index);
        index++;
      }
      return true;
    },
  });
}

/**
 * Accepts a `Map` whose keys and values all pass their guards.
 *
 * @example
 * eg.mapOf(eg.string, eg.number)(new Map([['a', 1]])); // true
 */
export function mapOf<K, V>(key: Predicate<K>, value: Predicate<V>): Guard<Map<K, V>> {
  const keys = ruleOf(key);
  const { name, test } = ruleOf(value);
  return define({
    name: `Map<${keys.name}, ${name}>`,
    test(map) {
      if (!(map instanceof Map)) return false;
      let index = 0;
      for (const [key, item] of map) {
        // A refused key is an input value, so it goes by position. So does one that no path can hold.
        if (!keys.test(key)) return refuse(keys.name, key, index + 1, index);
        const place = typeof key === 'string' || typeof key === 'number' ? key : index;
        if (!test(item)) return refuse(name, item, index + 1, place);
        index++;
      }
      return true;
    },
  });
}
