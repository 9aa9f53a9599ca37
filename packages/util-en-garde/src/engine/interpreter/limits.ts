import { failTooDeep } from '../failure.js';
import type { Direction, Node, Run } from '../node.js';
import type { Limits, ShapeOf } from '../shape.js';
import { call, state } from '../state.js';
import type { Runners } from './link.js';

// The entry restores depth and limits after an exception, so there is no `finally` here.

export function runLazy(
  node: Node,
  { resolve }: ShapeOf<'lazy'>,
  direction: Direction,
  runners: Runners,
): Run {
  let run: Run | undefined;
  return (value) => {
    const { depth } = state;
    if (depth === 0) state.tooDeep = false;
    if (depth >= state.maxDepth || state.tooDeep) return failTooDeep(node, value);
    run ??= runners(call(resolve), direction);
    state.depth = depth + 1;
    const result = run(value);
    state.depth = depth;
    return result;
  };
}

export function withLimits(run: Run, { maxDepth, maxIssues }: Limits): Run {
  return (value) => {
    const { budget, maxDepth: outerDepth } = state;
    // A run that wants only a verdict goes on recording nothing.
    const own = budget > 0 ? (maxIssues ?? budget) : budget;
    state.budget = own;
    state.maxDepth = maxDepth ?? outerDepth;
    const result = run(value);
    state.maxDepth = outerDepth;
    if (state.budget >= 0) state.budget = Math.max(budget - (own - state.budget), 0);
    return result;
  };
}
