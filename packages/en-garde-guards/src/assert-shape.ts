import { ruleOf } from './engine/define.js';
import { run } from './engine/run.js';
import { explain } from './errors/explain.js';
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
export function assertShape<T>(guard: Predicate<T>): (value: unknown) => T {
  const rule = ruleOf(guard);
  const passes = (value: unknown): value is T => run(rule.test, value);
  return (value) => {
    if (passes(value)) return value;
    throw new ShapeError(explain(rule, value));
  };
}
