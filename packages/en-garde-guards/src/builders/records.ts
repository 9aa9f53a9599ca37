import { define, ruleOf } from '../engine/define.js';
import { everyKey, hidesData, isObject } from '../engine/properties.js';
import { refuse } from '../engine/trace.js';
import type { Guard, Predicate } from '../types.js';

/**
 * Accepts an object whose own enumerable values all pass a guard.
 *
 * @example
 * eg.recordOf(eg.number)({ apples: 3, pears: 0 }); // true
 */
export function recordOf<T>(item: Predicate<T>): Guard<Record<string, T>> {
  const { name, names, test } = ruleOf(item);
  return define(
    `Record<string, ${name}>`,
    (value) =>
      isObject(value) &&
      !hidesData(value) &&
      everyKey(value, (key, item) => test(item) || refuse(names, item, 1, key)),
  );
}
