// Calls to `onDrop` and asynchronous checks wait on the run's agenda until the run is over.
import type { Fault } from '../issues/fault.js';
import { Thrown } from './callbacks.js';
import { Failure } from './failure.js';
import { type Node, Trait } from './node.js';
import { climb, isSamePath } from './place.js';
import { type Deferred, type IssueLimit, type Place, type Run } from './run.js';
import { runnerOf } from './runners.js';

/** Marks the agenda, to `forget` or `gather` what is added after this. */
export function markOf({ agenda }: Run): number {
  return agenda === undefined ? 0 : agenda.deferred.length;
}

export function forget(run: Run, mark: number): void {
  if (markOf(run) > mark) run.agenda!.deferred.length = mark;
}

/** Runs a node whose failure its caller may get over. If it fails, what it deferred is forgotten. */
export function attempt(value: unknown, node: Node, run: Run, place?: Place): unknown {
  const mark = markOf(run);
  const result = runnerOf(node, run)(value, node, run, place);
  if (markOf(run) > mark && result instanceof Failure) forget(run, mark);
  return result;
}

/** Makes one piece of work of all since the mark, which can then be moved, or have its faults amended. */
export function gather(
  run: Run,
  mark: number,
  place: Place | undefined,
  amend = (faults: Fault[]): Fault[] => faults,
  limit?: IssueLimit,
): Deferred['perform'] | undefined {
  if (markOf(run) === mark) return undefined;
  const { deferred, checks } = run.agenda!;
  const pieces = deferred.splice(mark);
  const perform: Deferred['perform'] = (lift, outer) => {
    const first = checks?.length;
    // The parts of an intersection may each recall the same work for the same place.
    // Work that was recalled elsewhere in the input has the places of its first time, so it counts apart.
    const done =
      outer && isSamePath(outer.get(perform), place!) ? outer : new Map<unknown, Place>();
    for (const piece of pieces) {
      if (isSamePath(done.get(piece.perform), piece.place)) continue;
      done.set(piece.perform, piece.place);
      piece.perform((faults) => lift(amend(climb(faults, piece.place, place!))), done);
    }
    if (limit) for (const check of checks?.slice(first) ?? []) check.limits.push(limit);
  };
  deferred.push({ place: place!, perform });
  return perform;
}

/** A synchronous run of a codec that holds an asynchronous check would skip the check. */
export function refuseAsync({ traits }: Node, run: Run, checks = run.agenda?.checks): void {
  if (!(traits & Trait.Awaits) || checks || run.skipsAsync) return;
  const message =
    'This codec holds an asynchronous check. Use safeDecodeAsync, assertDecodeAsync or parseJsonAsync, with no plain io-ts type around the check';
  throw new Thrown(new TypeError(message));
}
