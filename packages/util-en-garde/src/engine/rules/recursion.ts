import { call } from '../callbacks.js';
import { refuseAsync } from '../deferred.js';
import { type Failure, failTooDeep } from '../failure.js';
import { type Family, type Node, planOf, Trait } from '../node.js';
import { Direction, type Place, type Run } from '../run.js';
import { everyWay, runnerOf, warm } from '../runners.js';
import type { ShapeOf } from '../shape.js';

const family: Family<'lazy'> = {
  mapChildren(shape, change) {
    let definition: Node | undefined;
    return { resolve: () => (definition ??= change(shape.resolve(), 'whole')) };
  },
  traits: () => Trait.Recurses,
  front: (shape) => shape.resolve(),
  runners: /* @__PURE__ */ everyWay(runLazy),
};

export function lazyShape(resolve: () => Node): ShapeOf<'lazy'> {
  return { type: 'lazy', family, resolve };
}

function resolve({ shape }: Node<'lazy'>): Node {
  return call(shape.resolve);
}

/** The node behind a `lazy`, or the failure of a run that may go no deeper. */
export function definitionOf(value: unknown, node: Node<'lazy'>, run: Run): Node | Failure {
  const limit = run.depthLimit!;
  if (run.depth >= limit.deepest || limit.isExceeded) {
    limit.isExceeded = true;
    return failTooDeep(value, node, run, limit.maxDepth);
  }
  const definition = planOf(node, Direction.Decode, resolve);
  refuseAsync(definition, run);
  return definition;
}

function runLazy(value: unknown, node: Node<'lazy'>, run: Run, place?: Place): unknown {
  warm(node, 1);
  const definition = definitionOf(value, node, run);
  if ('faults' in definition) return definition;
  return runnerOf(definition, run)(value, definition, run.deeper(), place);
}
