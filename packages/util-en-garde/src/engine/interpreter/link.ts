import { appendContext } from 'io-ts';
import { passingKinds } from '../analysis.js';
import type { Kind } from '../kinds.js';
import { Direction, type Node, type Run } from '../node.js';
import { state } from '../state.js';
import { hasTrait, Trait } from '../traits.js';

/** Gives the runner of a node. The compiler has its own, so that the two can be mixed. */
export type Runners = (node: Node, direction: Direction) => Run;

/** A container's way to one of its children. */
export interface Link {
  readonly node: Node;
  /** Values of these kinds need not be run. */
  readonly passing: Kind;
  readonly run: Run;
}

export function link(node: Node, direction: Direction, runners: Runners): Link {
  const run = runners(node, direction);
  const needsContext = direction === Direction.Decode && hasTrait(node, Trait.Context);
  return {
    node,
    passing: passingKinds(node, direction),
    run: needsContext ? track(node, run) : run,
  };
}

// The entry restores the context after an exception, so there is no `finally` here.
function track({ codec }: Node, run: Run): Run {
  return (value, key) => {
    const outer = state.context;
    state.context = appendContext(outer, String(key), codec, value);
    const result = run(value);
    state.context = outer;
    return result;
  };
}
