import { appendContext, identity } from 'io-ts';
import type { Node } from './node.js';
import { state } from './state.js';
import { hasTrait, Trait } from './traits.js';

/** The three things to do with a shape. They differ at its leaves; containers serve all three. */
export const enum Direction {
  Decode,
  Is,
  Encode,
}

/** Returns the value, a changed copy or a `Failure`. A container adds the key it found it under. */
export type Run<Type extends Node = Node<any>> = (
  value: any,
  node: Type,
  direction: Direction,
  key?: string | number,
) => unknown;

// These two return the function instead of calling it, so that they cost deep data no stack.

export function runnerOf(node: Node, direction: Direction): Run {
  return direction === Direction.Encode && !hasTrait(node, Trait.Encodes) ? identity : node.run;
}

/** The runner of a node that is one step inside its parent, and so one entry further in a context. */
export function childRunner(node: Node, direction: Direction): Run {
  return direction === Direction.Decode && hasTrait(node, Trait.Context)
    ? runTracked
    : runnerOf(node, direction);
}

export function run(value: unknown, node: Node, direction: Direction): unknown {
  return runnerOf(node, direction)(value, node, direction);
}

// The entry restores the context after an exception, so there is no `finally` here.
const runTracked: Run = (value, node, direction, key) => {
  const outer = state.context;
  state.context = appendContext(outer, String(key), node.codec, value);
  const result = node.run(value, node, direction);
  state.context = outer;
  return result;
};
