// The entry restores depth and limits after an exception, so there is no `finally` here.
import { failTooDeep, Failure } from '../failure.js';
import type { Node } from '../node.js';
import { type Direction, runnerOf } from '../run.js';
import { call, state } from '../state.js';

export function runLazy(value: unknown, node: Node<'lazy'>, direction: Direction): unknown {
  const { depth } = state;
  if (depth === 0) state.tooDeep = false;
  if (depth >= state.maxDepth || state.tooDeep) return failTooDeep(node, value);
  const definition: Node = (node.plan ??= call(node.shape.resolve));
  state.depth = depth + 1;
  const result = runnerOf(definition, direction)(value, definition, direction);
  state.depth = depth;
  return result;
}

export function runAnnotated(
  value: unknown,
  node: Node<'annotated'>,
  direction: Direction,
): unknown {
  const { inner, limits, message } = node.shape;
  const { budget, maxDepth } = state;
  // A run that wants only a verdict goes on recording nothing.
  const own = (state.budget = budget > 0 ? (limits?.maxIssues ?? budget) : budget);
  state.maxDepth = limits?.maxDepth ?? maxDepth;
  const result = runnerOf(inner, direction)(value, inner, direction);
  state.maxDepth = maxDepth;
  if (state.budget >= 0) state.budget = Math.max(budget - (own - state.budget), 0);

  if (message !== undefined && result instanceof Failure) {
    for (const fault of result.faults) {
      if (fault.own) Object.assign(fault, { message, own: false, sources: undefined });
    }
  }
  return result;
}
