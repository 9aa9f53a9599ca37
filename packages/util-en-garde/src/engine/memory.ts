// A fork is a union or an intersection in which several members may recurse into the same value.
// Forks inside a fork remember their answers, so that depth never multiplies the work.
import { bundle, copyFaults } from '../issues/bundles.js';
import { gather } from './deferred.js';
import { Failure, isTooDeep, REFUSED } from './failure.js';
import { type Node, Trait } from './node.js';
import { type Deferred, type DepthLimit, Mode, type Place, type Run } from './run.js';

export interface Answer {
  readonly result: unknown;
  /** The member that a union chose. */
  readonly member: Node | undefined;
  /** It holds under this limit alone. */
  readonly depthLimit: DepthLimit | undefined;
  readonly perform: Deferred['perform'] | undefined;
}

/** Whether a node may recurse, as a foreign type may too. */
export function goesDeep({ traits }: Node): boolean {
  return (traits & (Trait.Recurses | Trait.NeedsPlace)) !== 0;
}

/** The run for the members of a fork. */
export function remembering(run: Run): Run {
  if (run.memory) return run;
  const inner = run.copy();
  inner.memory = new Map();
  return inner;
}

function answersOf({ original }: Node, { memory, direction, mode }: Run): Map<unknown, Answer> {
  if (!memory!.has(original)) memory!.set(original, []);
  const tables = memory!.get(original) as Map<unknown, Answer>[];
  return (tables[mode === Mode.InstanceVerdict ? 3 : direction] ??= new Map());
}

/** What the node made of this value earlier, unless that was a verdict and issues are wanted now. */
export function answerOf(value: unknown, node: Node, run: Run): Answer | undefined {
  const answer = run.memory && answersOf(node, run).get(value);
  if (answer?.depthLimit !== run.depthLimit) return undefined;
  return answer?.result === REFUSED && run.mode >= Mode.Issues ? undefined : answer;
}

/** The member that a union has chosen for this value, if that is known. */
export function memberOf(value: unknown, union: Node, run: Run): Node | undefined {
  return run.memory && answersOf(union, run).get(value)?.member;
}

/** Gives an answer again, at another place. */
export function recall({ result, perform }: Answer, run: Run, place?: Place): unknown {
  if (result instanceof Failure)
    return run.mode < Mode.Issues && !isTooDeep(result) ? REFUSED : copyFailure(result, true);
  if (perform && place) run.agenda!.deferred.push({ place, perform });
  return result;
}

/** Keeps a result, with the work that was deferred since `mark`, and returns it. */
export function remember(
  value: unknown,
  node: Node,
  run: Run,
  place: Place | undefined,
  mark: number,
  result: unknown,
  member?: Node,
): unknown {
  // Only containers hold more work than remembering is.
  if (!run.memory || typeof value !== 'object' || value === null) return result;
  const perform = gather(run, mark, place);
  answersOf(node, run).set(value, { result, member, depthLimit: run.depthLimit, perform });
  if (!(result instanceof Failure) || result === REFUSED) return result;
  result.faults = bundle(result.faults);
  return copyFailure(result, false);
}

/** Keeps the `indexes` that a result's rows have in the input, so that an intersection can merge them. */
export function rememberRows(
  rows: unknown[],
  input: unknown[],
  run: Run,
  indexes?: number[],
): unknown[] {
  if (rows.length !== input.length) run.memory?.set(rows, [input, indexes ?? [...rows.keys()]]);
  return rows;
}

/** Those indexes, if the rows are known to be what was left of this input. */
export function indexesOf(rows: unknown, input: unknown, run: Run): number[] | undefined {
  const [source, indexes] = (run.memory?.get(rows) ?? []) as [unknown?, number[]?];
  return source === input ? indexes : undefined;
}

/** Faults gain steps on their way out, so the remembered ones never leave. */
function copyFailure(failure: Failure, isMoved: boolean): Failure {
  return Object.assign(new Failure([]), failure, { faults: copyFaults(failure.faults, isMoved) });
}
