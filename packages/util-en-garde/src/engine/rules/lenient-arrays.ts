import { type Fault, Role } from '../../issues/fault.js';
import type { Issue } from '../../issues/issue.js';
import { issuesOf } from '../../issues/to-issues.js';
import { call } from '../callbacks.js';
import { attempt } from '../deferred.js';
import { finish } from '../execute.js';
import { fail, Failure, inside, isTooDeep } from '../failure.js';
import { rememberRows } from '../memory.js';
import { type Family, type Node, Trait } from '../node.js';
import { enter } from '../place.js';
import { type Deferred, Mode, type Place, type Run } from '../run.js';
import { warm } from '../runners.js';
import type { ShapeOf } from '../shape.js';
import { arrays, runArray } from './arrays.js';

const family: Family<'array'> = {
  ...arrays,
  traits: (shape) =>
    arrays.traits(shape) |
    Trait.Changes |
    Trait.Converts |
    (shape.lenient!.onDrop ? Trait.HasEffects | Trait.NeedsPlace : 0),
  runners: [dropInvalid, runArray, runArray],
};

export function lenientArrayShape(
  item: Node,
  onDrop: ((issues: Issue[]) => void) | undefined,
): ShapeOf<'array'> {
  return { type: 'array', family, items: [], rest: item, lenient: { onDrop } };
}

// On trial, or beyond this many faults, a row gets a verdict, and runs again if `onDrop` is called.
const MOST_HELD = 10_000;

function dropInvalid(array: unknown, node: Node<'array'>, run: Run, place?: Place): unknown {
  if (!Array.isArray(array)) return fail(array, node, run);
  warm(node, array.length);
  const item = node.shape.rest!;
  const reporting = place && node.shape.lenient!.onDrop && forReporting(run);
  const indexes: number[] | undefined = run.memory && [];
  let kept: unknown[] | undefined;
  for (let index = 0; index < array.length; index++) {
    const value = array[index];
    const how =
      reporting && run.mode === Mode.Issues && run.agenda!.held < MOST_HELD
        ? reporting
        : run.asVerdict();
    const next = attempt(value, item, how, enter(place, index, Role.Entry, item, value));
    if (!Object.is(next, value)) kept ??= array.slice(0, index);
    if (isTooDeep(next)) return inside(next, array, index, Role.Entry, item, value);
    if (!(next instanceof Failure)) {
      kept?.push(next);
      indexes?.push(index);
    } else if (reporting) {
      reportLater(array, index, node, reporting, place, next);
    }
  }
  return kept ? rememberRows(kept, array, run, indexes) : array;
}

/** A dropped row's issues count apart from those of the run. */
function forReporting(run: Run): Run {
  return Object.assign(run.as(run.mode === Mode.Issues ? Mode.Issues : Mode.Retrial).copy(), {
    found: 0,
  });
}

function reportLater(
  array: unknown[],
  index: number,
  { shape }: Node<'array'>,
  run: Run,
  place: Place,
  known: Failure,
): void {
  const [item, value] = [shape.rest!, array[index]];
  const perform: Deferred['perform'] = (lift) => {
    const failure =
      known.count > 0
        ? known
        : attempt(value, item, run, enter(place, index, Role.Entry, item, value));
    let faults: Fault[] = [];
    if (failure instanceof Failure) {
      if (failure.stop) finish(failure, value, item, run.maxIssues);
      faults = inside(failure, array, index, Role.Entry, item, value).faults;
    }
    call(shape.lenient!.onDrop!, issuesOf(lift(faults)));
  };
  run.agenda!.held += known.count;
  run.agenda!.deferred.push({ place, perform });
}
