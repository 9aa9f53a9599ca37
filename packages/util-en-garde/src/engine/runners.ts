import { identity } from 'io-ts';
import { hasTrait } from './facts.js';
import { Kind } from './kinds.js';
import { type Node, Trait } from './node.js';
import { Direction, type Run, type Runner } from './run.js';

/** It returns the runner instead of calling it, so that it costs deep data no stack. */
export function runnerOf(node: Node, { direction }: Run): Runner {
  return direction === Direction.Encode && !hasTrait(node, Trait.Encodes)
    ? identity
    : node.runners[direction];
}

/** Whether a direction has no use for a value, which is then not even read. */
export function ignores(node: Node, direction: Direction): boolean {
  return direction === Direction.Encode
    ? !hasTrait(node, Trait.Encodes)
    : node.passingKinds === Kind.All;
}

/** The runners of a family that does the same in every direction. */
export function everyWay(runner: Runner): readonly Runner[] {
  return [runner, runner, runner];
}

/** The Node entry sets `watch`, to compile the nodes that turn out to be hot. */
export const engine: { watch?: ((node: Node, items?: number) => void) | undefined } = {};

/** Counts a call of a codec, or else the items that a container meets. */
export function warm(node: Node, items?: number): void {
  if (node.heat >= 0) engine.watch?.(node, items);
}
