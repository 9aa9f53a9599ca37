import { requireFunction } from '../engine/callbacks.js';
import { define, ruleOf } from '../engine/define.js';
import { refuse, type Rule, state } from '../engine/run.js';
import type { Guard, Predicate } from '../types.js';

const MAX_DEPTH = 1000;

/**
 * Builds a guard when it is first used, so that it can refer to itself or to
 * one declared later. Cycles, and data more than 1,000 levels deep, are refused.
 *
 * @example
 * type Tree = { children: Tree[] };
 * const isTree: Guard<Tree> = eg.lazy(() => eg.object({ children: eg.arrayOf(isTree) }));
 */
export function lazy<T>(build: () => Predicate<T>): Guard<T> {
  requireFunction(build);
  let rule: Rule | undefined;
  return define({
    name: 'lazy',
    test(value) {
      rule ??= ruleOf(build());
      if (++state.depth > MAX_DEPTH) state.stopped ||= `over ${MAX_DEPTH} levels deep`;
      const passes = state.stopped === '' && rule.test(value);
      state.depth--;
      return passes || refuse(rule.name, value);
    },
  });
}
