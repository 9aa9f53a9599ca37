import { define, ruleOf } from '../engine/define.js';
import type { Rule } from '../engine/rule.js';
import { run } from '../engine/run.js';
import { refuse } from '../engine/trace.js';
import type { Guard, Predicate } from '../types.js';

/**
 * Builds a guard when it is first used, so that it can refer to itself or to
 * one declared later. Cycles, and data more than 1,000 levels deep, are refused.
 *
 * @example
 * type Tree = { children: Tree[] };
 * const isTree: Guard<Tree> = eg.lazy(() => eg.object({ children: eg.arrayOf(isTree) }));
 */
export function lazy<T>(build: () => Predicate<T>): Guard<T> {
  let rule: Rule | undefined;
  return define('lazy', (value) => {
    rule ??= ruleOf(build());
    return run(rule.test, value, 1) || refuse(rule.names, value);
  });
}
