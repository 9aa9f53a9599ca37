import type * as t from 'io-ts';
import { countOf, unbundle } from '../issues/bundles.js';
import { distinct, freshFaults } from '../issues/distinct.js';
import { createFault, descend, type Fault, mismatch, Role } from '../issues/fault.js';
import type { Node } from './node.js';
import { DEFAULT_LIMIT, Mode, type Run } from './run.js';

/** Why a container that holds a failure looks no further, if it does not. */
export const enum Stop {
  No,
  Verdict,
  TooManyIssues,
  /** No union, fallback or lenient array goes on after this one either. */
  TooDeep,
}

/** What a runner returns in place of a value. */
export class Failure {
  declare faults: Fault[];
  /** How many issues it counts as, toward the limit. */
  declare count: number;
  declare stop: Stop;
  /** The limit at which the list was cut, once it has been. */
  declare cutAt: number | undefined;
  /** For later checks, the value as decoded. The keys of its first faults are not valid in it. */
  declare partial: { readonly value: unknown; readonly fieldFaultCount: number } | undefined;
  /** Its io-ts errors, once they are laid out. */
  declare errors: t.Errors | undefined;

  constructor(faults: Fault[], stop = Stop.No) {
    this.faults = faults;
    this.count = countOf(faults);
    this.stop = stop;
    this.cutAt = this.partial = this.errors = undefined;
  }
}

/** The failure of every run that wants only a verdict. Nothing is ever added to it. */
export const REFUSED = /* @__PURE__ */ new Failure([], Stop.Verdict);

/** Without a code, the failure is that the value is not what the node describes at all. */
export function fail(
  value: unknown,
  node: Node,
  run: Run,
  code?: string,
  message?: string,
  details?: unknown,
): Failure {
  if (run.mode < Mode.Issues) return REFUSED;
  const usual = (node.mismatch ??= mismatchOf(node));
  const { codec } = usual;
  return new Failure([
    code === undefined
      ? createFault(usual.code, value, codec, usual.expected, undefined, usual.details)
      : createFault(code, value, codec, usual.expected, message, details),
  ]);
}

function mismatchOf({ shape, codec }: Node): Fault {
  return mismatch((shape.type === 'object' && shape.reportsAs) || codec, shape);
}

/** It is recorded in every mode, since whoever asked for a verdict has to pass it on. */
export function failTooDeep(value: unknown, node: Node, run: Run): Failure {
  const maxDepth = run.depthLimit?.maxDepth ?? DEFAULT_LIMIT;
  const message = `cyclic, or nested too deeply (maxDepth is ${maxDepth})`;
  const { faults } = fail(value, node, run.as(Mode.Issues), 'too_deep', message, { maxDepth });
  return new Failure(faults, Stop.TooDeep);
}

/** Records that a failure is that of the child at `key` of `holder`. */
export function inside(
  failure: Failure,
  holder: unknown,
  key: string | number,
  role: Role,
  child: Node,
  actual: unknown,
): Failure {
  if (failure === REFUSED) return failure;
  descend(failure.faults, { key, role, codec: child.codec, actual }, holder);
  return role === Role.Member ? failure : dropPartial(failure);
}

/** Keeps the valid fields of an object that has failed, for the checks around it. */
export function withPartial(failure: Failure, value: unknown): Failure {
  if (!failure.stop) failure.partial = { value, fieldFaultCount: failure.faults.length };
  return failure;
}

/** What a failure had decoded is of no use to the checks around a container or a conversion. */
export function dropPartial(failure: Failure): Failure {
  if (failure !== REFUSED) failure.partial = undefined;
  return failure;
}

/** Adds a child's failure to those that its container has so far. */
export function join(all: Failure | undefined, failure: Failure, run: Run): Failure {
  if (all === undefined) {
    all = failure;
  } else {
    // Pushing would make room for many more faults than most failures get.
    if (all.faults.length === 1 && failure.faults.length === 1)
      all.faults = [all.faults[0], failure.faults[0]];
    else
      for (let index = 0; index < failure.faults.length; index++)
        all.faults.push(failure.faults[index]);
    all.count += failure.count;
    all.stop = failure.stop;
    all.cutAt = failure.cutAt;
  }
  if (all.stop === Stop.No && run.found + all.count > run.maxIssues) all.stop = Stop.TooManyIssues;
  return all;
}

/** The same for a part of an intersection, whose faults count only if no earlier part has them. */
export function joinPart(all: Failure | undefined, failure: Failure, run: Run): Failure {
  if (all && failure !== REFUSED) {
    const fresh = freshFaults(all.faults, failure.faults);
    failure.count = Math.min(failure.count, countOf([...fresh]));
    // One that has stopped may have had more to say, whatever is left of its count.
    if (failure.stop === Stop.TooManyIssues) failure.cutAt ??= run.maxIssues;
    // io-ts has an error for each part. A repeated bundle would double those at every level.
    failure.faults = failure.faults.filter((fault) => !fault.bundle || fresh.has(fault));
  }
  return join(all, failure, run);
}

/** The run for a container's next child, whose faults count after those that it holds. */
export function after(failure: Failure | undefined, run: Run): Run {
  if (failure === undefined) return run;
  if (failure.count === 1) return run.afterOne();
  const next = run.copy();
  next.found += failure.count;
  return next;
}

export function isTooDeep(result: unknown): result is Failure {
  return result instanceof Failure && result.stop === Stop.TooDeep;
}

/** Drops the faults that a failure has beyond a limit. */
export function cutToLimit(failure: Failure, maxIssues: number): Failure {
  if (failure.stop !== Stop.TooDeep && failure.count > maxIssues) {
    const faults = distinct(unbundle(failure.faults));
    // Those that a higher limit has allowed are not in the count, and stay.
    failure.faults = faults.slice(0, maxIssues + Math.max(faults.length - failure.count, 0));
    Object.assign(failure, { count: maxIssues, cutAt: maxIssues, stop: Stop.TooManyIssues });
  }
  return failure;
}
