import { define, ruleOf } from '../engine/define.js';
import { isObject, isUnopened } from '../engine/properties.js';
import { refuse } from '../engine/run.js';
import type { Guard, Predicate } from '../types.js';

/**
 * Accepts an object whose own enumerable values all pass a guard.
 *
 * @example
 * eg.recordOf(eg.number)({ apples: 3, pears: 0 }); // true
 */
export function recordOf<V>(value: Predicate<V>): Guard<Record<string, V>>;
/**
 * Accepts an object whose own enumerable keys and values all pass their
 * guards. No key is required.
 *
 * @example
 * eg.recordOf(eg.oneOfLiterals('en', 'fr'), eg.string)({ en: 'Hello' }); // true
 */
export function recordOf<K extends string, V>(
  key: Predicate<K>,
  value: Predicate<V>,
): Guard<string extends K ? Record<K, V> : { [Key in K]?: V }>;
export function recordOf(...guards: Predicate<unknown>[]): Guard<unknown> {
  const keys = guards.length > 1 ? ruleOf(guards[0]) : undefined;
  const { name, test } = ruleOf(guards[keys ? 1 : 0]);
  return define({
    name: `Record<${keys?.name ?? 'string'}, ${name}>`,
    test(record) {
      if (!isObject(record) || isUnopened(record)) return false;
      for (const key of Object.keys(record)) {
        if (keys && !keys.test(key)) return refuse(keys.name, key, 1, key);
        const item = record[key];
        if (!test(item)) return refuse(name, item, 1, key);
      }
      return true;
    },
  });
}
