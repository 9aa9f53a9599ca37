import { type Fault, Role } from '../../issues/fault.js';
import { issuesOf } from '../../issues/to-issues.js';
import { call } from '../callbacks.js';
import { attempt } from '../deferred.js';
import { after, fail, Failure, inside, isTooDeep, join } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import { rememberRows } from '../memory.js';
import { type Family, type Node, Trait } from '../node.js';
import { enter } from '../place.js';
import { areNumbers, isSame } from '../properties.js';
import { Direction, Mode, type Place, type Run } from '../run.js';
import { everyWay, ignores, runnerOf, warm } from '../runners.js';
import type { ShapeOf } from '../shape.js';

const family: Family<'array'> = {
  mapChildren: ({ items, rest }, change) => ({
    items: items.map((item, index) => change(item, index)),
    rest: rest && change(rest, 'item'),
  }),
  traits({ items, rest, lenient }) {
    let traits = rest ? rest.traits : Trait.Changes;
    if (lenient) traits |= Trait.Changes | Trait.Converts;
    if (lenient?.onDrop) traits |= Trait.CallsBack | Trait.NeedsPlace;
    return items.reduce((all, item) => all | item.traits, traits) & Trait.Inherited;
  },
  profile: () => ({ kinds: Kind.Array }),
  runners: /* @__PURE__ */ everyWay(runArray),
};

export function arrayShape(
  items: readonly Node[],
  rest: Node | undefined,
  lenient?: ShapeOf<'array'>['lenient'],
): ShapeOf<'array'> {
  return { type: 'array', family, items, rest, lenient };
}

export function runArray(array: unknown, node: Node<'array'>, run: Run, place?: Place): unknown {
  if (!Array.isArray(array)) return fail(array, node, run);
  if (takesNumbers(node) && areNumbers(array)) return array;
  warm(node, array.length);
  if (node.shape.lenient && run.direction === Direction.Decode)
    return dropInvalid(array, node, run, place);
  let result = withoutExtras(array, node, run);
  if (result !== array && run.direction === Direction.Is) return fail(array, node, run);
  const end = countToRun(array, node, run);
  let failure: Failure | undefined;
  for (let index = 0; index < end; index++) {
    const item = index < node.shape.items.length ? node.shape.items[index] : node.shape.rest!;
    const value: unknown = array[index];
    if (item.passingKinds && item.passingKinds & kindOf(value)) continue;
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

function takesNumbers({ shape: { items, rest } }: Node<'array'>): boolean {
  return rest?.passingKinds === Kind.Number && items.length === 0;
}

function withoutExtras(
  array: unknown[],
  { shape: { items, rest } }: Node<'array'>,
  run: Run,
): unknown[] {
  if (rest || array.length <= items.length) return array;
  const rows = array.slice(0, items.length);
  return rememberRows(rows, array, [...rows.keys()], run);
}

function countToRun(array: unknown[], { shape: { items, rest } }: Node<'array'>, run: Run): number {
  return Math.max(items.length, rest && !ignores(rest, run.direction) ? array.length : 0);
}

function roleAt(index: number, { shape }: Node<'array'>): Role {
  return index < shape.items.length ? Role.Field : Role.Entry;
}

const MOST_HELD = 10_000;

function dropInvalid(array: unknown[], node: Node<'array'>, run: Run, place?: Place): unknown {
  const item = node.shape.rest!;
  const onDrop = place && node.shape.lenient!.onDrop;
  // A dropped row's issues count apart from those of the run.
  const reporting = run.as(run.mode === Mode.Issues ? Mode.Issues : Mode.Retrial).copy();
  reporting.found = 0;
  const runRow = (index: number, how: Run): unknown => {
    const value = array[index];
    const next = attempt(value, item, how, enter(place, index, Role.Entry, item, value));
    return next instanceof Failure ? inside(next, array, index, Role.Entry, item, value) : next;
  };

  let kept: unknown[] | undefined;
  const indexes: number[] = [];
  for (let index = 0; index < array.length; index++) {
    // On trial or past a limit, rows get a verdict, and their faults are found if they are wanted.
    const isHeld = onDrop && run.mode === Mode.Issues && run.agenda!.held < MOST_HELD;
    const next = runRow(index, isHeld ? reporting : run.asVerdict());
    if (!Object.is(next, array[index])) kept ??= array.slice(0, index);
    if (isTooDeep(next)) return next;
    if (!(next instanceof Failure)) {
      kept?.push(next);
      if (run.memory) indexes.push(index);
      continue;
    }
    if (!onDrop) continue;
    run.agenda!.held += next.count;
    const find = (): Fault[] =>
      (next.count > 0 ? next : (runRow(index, reporting) as Failure)).faults ?? [];
    run.agenda!.deferred.push({ place, perform: (lift) => call(onDrop, issuesOf(lift(find()))) });
  }
  return kept ? rememberRows(kept, array, indexes, run) : array;
}
