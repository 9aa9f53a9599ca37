import { guard } from './builders/custom.js';
import { ruleOf } from './engine/define.js';
import { explain } from './engine/trace.js';
import { ShapeError } from './errors/shape-error.js';
import type { Predicate } from './types.js';

/**
 * Makes a function that gives back the value it is given, typed, or throws a
 * `ShapeError` that says where the value went wrong.
 *
 * @example
 * const names = await fetch(url)
 *   .then((response) => response.json())
 *   .then(assertShape(eg.arrayOf(eg.string))); // string[]
 */
export function assertShape<T>(predicate: Predicate<T>): (value: unknown) => T {
  const passes = guard(predicate);
  return (value) => {
    if (passes(value)) return value;
    throw new ShapeError(explain(ruleOf(passes), value));
  };
}
