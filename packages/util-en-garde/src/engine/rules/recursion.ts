import { call } from '../callbacks.js';
import { refuseAsync } from '../deferred.js';
import { failTooDeep } from '../failure.js';
import { type Family, type Node, planned, Trait } from '../node.js';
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

const definitionOf = /* @__PURE__ */ planned(({ shape }: Node<'lazy'>) => call(shape.resolve));

function mayGoNoDeeper({ depthLimit, nesting }: Run): boolean {
  return (depthLimit!.isExceeded ||= nesting!.depth >= depthLimit!.deepest);
}

function runLazy(value: unknown, node: Node<'lazy'>, run: Run, place?: Place): unknown {
  if (mayGoNoDeeper(run)) return failTooDeep(value, node, run);
  warm(node, 1);
  const definition = definitionOf(node, Direction.Decode);
  refuseAsync(definition, run);
  run.nesting!.depth++;
  const result = runnerOf(definition, run)(value, definition, run, place);
  run.nesting!.depth--;
  return result;
}
