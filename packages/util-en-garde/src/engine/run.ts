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

/** Returns the value, a changed copy or a `Failure`. */
export type Run = (value: any, node: Node<any>, direction: Direction) => unknown;

// These two return the runner instead of calling it, so that they cost deep data no stack.

export function runnerOf(node: Node, direction: Direction): Run {
  return direction === Direction.Encode && !hasTrait(node, Trait.Encodes) ? identity : node.run;
}

/**
 * The runner of a node that is one step inside its parent. The step is added to the context if
 * anything will read it, and the parent puts `state.context` back after the run.
 */
export function enter(value: unknown, node: Node, direction: Direction, key: string | number): Run {
  if (direction === Direction.Decode && hasTrait(node, Trait.Context)) {
    state.context = appendContext(state.context, String(key), node.codec, value);
  }
  return runnerOf(node, direction);
}

export function run(value: unknown, node: Node, direction: Direction): unknown {
  return runnerOf(node, direction)(value, node, direction);
}
