import { countOf } from '../../issues/bundles.js';
import { type Fault, Role } from '../../issues/fault.js';
import { issuesOf } from '../../issues/to-issues.js';
import { call } from '../callbacks.js';
import { attempt } from '../deferred.js';
import { after, fail, Failure, type Handover, inside, isTooDeep, join } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import { type Family, type Node, Trait } from '../node.js';
import { enter } from '../place.js';
import { areNumbers, isSame } from '../properties.js';
import { DEFAULT_LIMIT, Direction, Mode, type Place, type Run } from '../run.js';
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

export function runArray(
  array: unknown,
  node: Node<'array'>,
  run: Run,
  place: Place | undefined,
  handover?: Handover,
): unknown {
  if (!Array.isArray(array)) return fail(array, node, run);
  const { items, rest, lenient } = node.shape;
  warm(node, array.length);
  if (lenient && run.direction === Direction.Decode) return dropInvalid(array, node, run, place);
  let result = handover ? (handover.result as unknown[]) : array;
  let end = items.length;
  if (!rest && array.length > end) {
    if (run.direction === Direction.Is) return fail(array, node, run);
    result = array.slice(0, end);
  } else if (rest && !ignores(rest, run.direction)) {
    if (end === 0 && rest.passing === Kind.Number && areNumbers(array)) return array;
    end = Math.max(end, array.length);
  }
  let failure: Failure | undefined;
  for (let index = handover ? handover.index : 0; index < end; index++) {
    const item = index < items.length ? items[index] : rest!;
    const value: unknown = array[index];
    if (item.passing && item.passing & kindOf(value)) continue;
    const role = index < items.length ? Role.Field : Role.Entry;
    let next: unknown = index === handover?.index ? handover.failure : undefined;
    next ??= runnerOf(item, run)(
      value,
      item,
      after(failure, run),
      enter(place, index, role, item, value),
    );
    if (isSame(next, value)) continue;
    if (next instanceof Failure) {
      failure = join(failure, inside(next, array, index, role, item, value), run);
      if (failure.stop) break;
    } else if (!Object.is(next, value)) {
      if (result === array) result = array.slice();
      // A default after an absent item leaves no hole.
      while (result.length < index) result.push(undefined);
      result[index] = next;
    }
  }
  return failure ?? result;
}

function dropInvalid(
  array: unknown[],
  node: Node<'array'>,
  run: Run,
  place: Place | undefined,
): unknown {
  const item = node.shape.rest!;
  const { onDrop } = node.shape.lenient!;
  // A dropped row's issues count apart from those of the run.
  const rowRun = run.as(run.mode === Mode.Issues ? Mode.Issues : Mode.Explain).copy();
  rowRun.found = 0;
  const runRow = (index: number, how: Run): unknown => {
    const value = array[index];
    const next = attempt(value, item, how, enter(place, index, Role.Entry, item, value));
    return next instanceof Failure ? inside(next, array, index, Role.Entry, item, value) : next;
  };
  // Past a limit, a row's faults are let go and found again when they are wanted.
  const report = (index: number, faults: Fault[] | undefined): void => {
    run.agenda!.deferred.push({
      place: place!,
      perform: (lift) =>
        call(onDrop!, issuesOf(lift(faults ?? (runRow(index, rowRun) as Failure).faults ?? []))),
    });
  };

  let kept: unknown[] | undefined;
  for (let index = 0; index < array.length; index++) {
    const holds = onDrop && place && run.agenda!.held < 10 * DEFAULT_LIMIT;
    const next = runRow(index, holds ? rowRun : run.asVerdict());
    if (!Object.is(next, array[index])) kept ??= array.slice(0, index);
    if (isTooDeep(next)) return next;
    if (!(next instanceof Failure)) kept?.push(next);
    else if (onDrop && place) report(index, holds ? next.faults : undefined);
    if (holds && next instanceof Failure) run.agenda!.held += countOf(next.faults);
  }
  return kept ?? array;
}
