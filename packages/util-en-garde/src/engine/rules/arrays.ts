import { Role } from '../../issues/fault.js';
import { after, fail, Failure, inside, join } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import { rememberRows } from '../memory.js';
import { type Family, type Node, Trait } from '../node.js';
import { enter } from '../place.js';
import { areNumbers, isSame } from '../properties.js';
import { Direction, type Place, type Run } from '../run.js';
import { everyWay, ignores, runnerOf, warm } from '../runners.js';
import type { ShapeOf } from '../shape.js';

export const arrays = {
  mapChildren: ({ items, rest }, change) => ({
    items: items.map((item, index) => change(item, index)),
    rest: rest && change(rest, 'item'),
  }),
  traits: ({ items, rest }) =>
    items.reduce((all, item) => all | item.traits, rest?.traits ?? Trait.Changes) & Trait.Inherited,
  profile: () => ({ kinds: Kind.Array }),
  runners: /* @__PURE__ */ everyWay(runArray),
} satisfies Family<'array'>;

const tuples: Family<'array'> = { ...arrays, runners: /* @__PURE__ */ everyWay(runTuple) };

export function arrayShape(item: Node): ShapeOf<'array'> {
  return { type: 'array', family: arrays, items: [], rest: item, lenient: undefined };
}

export function tupleShape(items: readonly Node[], rest?: Node): ShapeOf<'array'> {
  return { type: 'array', family: tuples, items, rest, lenient: undefined };
}

function runTuple(array: unknown, node: Node<'array'>, run: Run, place?: Place): unknown {
  const { items, rest } = node.shape;
  const hasExtras = Array.isArray(array) && !rest && array.length > items.length;
  if (hasExtras && run.direction === Direction.Is) return fail(array, node, run);
  const rows = runArray(hasExtras ? array.slice(0, items.length) : array, node, run, place);
  return Array.isArray(rows) ? rememberRows(rows, array as unknown[], run) : rows;
}

export function runArray(array: unknown, node: Node<'array'>, run: Run, place?: Place): unknown {
  if (!Array.isArray(array)) return fail(array, node, run);
  if (isListOfNumbers(array, node)) return array;
  warm(node, array.length);
  const end = countToRun(array, node, run);
  let result = array;
  let failure: Failure | undefined;
  for (let index = 0; index < end; index++) {
    const item = index < node.shape.items.length ? node.shape.items[index] : node.shape.rest!;
    const value: unknown = array[index];
    if (item.passingKinds ? item.passingKinds & kindOf(value) : isListOfNumbers(value, item))
      continue;
    const at = place && enter(place, index, roleAt(index, node), item, value);
    const next = runnerOf(item, run)(value, item, after(failure, run), at);
    if (isSame(next, value)) continue;
    if (next instanceof Failure) {
      inside(next, array, index, roleAt(index, node), item, value);
      if ((failure = join(failure, next, run)).stop) break;
    } else if (!Object.is(next, value)) {
      if (result === array) result = array.slice();
      // A default after an absent item leaves no hole.
      while (result.length < index) result.push(undefined);
      result[index] = next;
    }
  }
  return failure ?? result;
}

function isListOfNumbers(value: unknown, { shape }: Node): boolean {
  if (!Array.isArray(value) || shape.type !== 'array') return false;
  return shape.rest?.passingKinds === Kind.Number && shape.items.length === 0 && areNumbers(value);
}

function countToRun(array: unknown[], { shape: { items, rest } }: Node<'array'>, run: Run): number {
  return Math.max(items.length, rest && !ignores(rest, run.direction) ? array.length : 0);
}

function roleAt(index: number, { shape }: Node<'array'>): Role {
  return index < shape.items.length ? Role.Field : Role.Entry;
}
