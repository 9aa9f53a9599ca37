import { type Fault, firstKey } from '../../issues/fault.js';
import type { Problem } from '../../issues/problem.js';
import { faultOfProblem } from '../../issues/problem-faults.js';
import { call, refusePromise } from '../callbacks.js';
import { forget, markOf } from '../deferred.js';
import { Failure, join, REFUSED, withPartial } from '../failure.js';
import { Kind } from '../kinds.js';
import { type Family, type Link, mapChildren, Node, Trait } from '../node.js';
import { Mode, type Place, type Run } from '../run.js';
import { runnerOf } from '../runners.js';
import type { PartsOf, ShapeOf } from '../shape.js';
import { handOn, wrapper } from './conversions.js';
import { inputKey } from './key-table.js';
import { kindShape } from './leaves.js';
import { inputPath } from './lookup.js';

const family: Family<'check'> = {
  ...wrapper,
  mapChildren: ({ inner, fieldsAlone }, change) => ({
    inner: change(inner, 'whole'),
    fieldsAlone: fieldsAlone && change(fieldsAlone, 'whole'),
  }),
  traits: ({ inner, isAsync }) =>
    inner.traits | Trait.HasEffects | (isAsync ? Trait.Awaits | Trait.NeedsPlace : 0),
  runners: [runChecks, runChecks, handOn],
};

export function checkShape(parts: PartsOf<'check'>): ShapeOf<'check'> {
  return { type: 'check', family, ...parts };
}

function runChecks(input: unknown, node: Node<'check'>, run: Run, place?: Place): unknown {
  const { inner } = node.shape;
  const value = runnerOf(inner, run)(input, inner, run, place);
  return value !== input && value instanceof Failure
    ? checkAfterFailure(input, node, run, place, value)
    : applyChecks(value, node, run, place, undefined, 0);
}

/** After a failure, checks still run if all that they rely on has passed. */
export function checkAfterFailure(
  input: unknown,
  node: Node<'check'>,
  run: Run,
  place: Place | undefined,
  failure: Failure,
): Failure {
  const { fieldsAlone, narrows } = node.shape;
  if (failure.stop) return failure;
  if (fieldsAlone && !failure.partial && failure.faults.every(({ depth }) => depth > 0)) {
    const mark = markOf(run);
    const valid = skippingFailedFields(fieldsAlone, failure, run);
    const again = runnerOf(valid, run)(input, valid, run, place);
    const partial = again instanceof Failure ? again.partial : { value: again };
    if (partial) withPartial(failure, partial.value);
    forget(run, mark);
  }
  if (canStillRun(node, run, failure))
    applyChecks(failure.partial!.value, node, run, place, failure, 0);
  else if (narrows) failure.partial = undefined;
  return failure;
}

/** `checkFields` relies on its own fields, and any other check on all of them. */
function canStillRun(node: Node<'check'>, run: Run, { partial, faults }: Failure): boolean {
  const { keys, isAsync } = node.shape;
  if (!partial) return false;
  if (!keys) return partial.fieldFaultCount === 0 && !isAsync;
  const invalid = new Set(faults.slice(0, partial.fieldFaultCount).map(firstKey));
  return keys.every((key) => !invalid.has(inputPath([key], partial.value, node, run)[0]));
}

/** A field that has failed does not run again, or each level of a recursion would double the work. */
function skippingFailedFields(
  { shape, codec }: Node,
  { faults }: Failure,
  { direction }: Run,
): Node {
  const keys = new Set(faults.map(firstKey));
  const skip = (child: Node, link: Link): Node =>
    typeof link === 'object' && keys.has(inputKey(link, direction))
      ? new Node(kindShape(Kind.All), child.codec)
      : child;
  return new Node(mapChildren(shape, skip), codec);
}

/** Runs the checks from `index` on. `found` is what the one before them returned, if anything. */
export function applyChecks(
  value: unknown,
  node: Node<'check'>,
  run: Run,
  place: Place | undefined,
  failure: Failure | undefined,
  index: number,
  found?: unknown,
): unknown {
  const { checks, narrows, isAsync } = node.shape;
  if (isAsync) return deferChecks(value, node, run, place);
  for (; ; found = call(checks[index++], value)) {
    const faults = found !== undefined && faultsOf(found, value, node, run);
    if (faults && faults.length > 0) {
      if (run.mode < Mode.Issues) return REFUSED;
      const partial = failure ? failure.partial : { value, fieldFaultCount: 0 };
      failure = join(failure, new Failure(faults), run);
      failure.partial = narrows ? undefined : partial;
    }
    if (index === checks.length || failure?.stop) return failure ?? value;
  }
}

function faultsOf(found: unknown, value: unknown, node: Node, run: Run): Fault[] {
  const problems = (Array.isArray(found) ? found : [found]) as (Problem | null | undefined)[];
  return call(() =>
    problems
      .filter((problem) => refusePromise(problem) !== undefined && problem !== null)
      // A check may return more problems than the list of issues has room for.
      .slice(0, run.maxIssues + 1)
      .map((problem) =>
        faultOfProblem(problem!, value, node.codec, (path) => inputPath(path, value, node, run)),
      ),
  );
}

/** A value that has no place, as a default has none, goes by the synchronous rules alone. */
function deferChecks(value: unknown, node: Node<'check'>, run: Run, place?: Place): unknown {
  const { agenda } = run;
  if (place && agenda?.checks) {
    agenda.deferred.push({
      place,
      perform(lift) {
        for (const check of node.shape.checks) {
          const start = async (): Promise<Fault[]> =>
            lift(faultsOf(await check(value), value, node, run));
          agenda.checks!.push({ limits: [], start });
        }
      },
    });
  }
  return value;
}
