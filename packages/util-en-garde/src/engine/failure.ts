import { createFault, descend, type Fault, mismatch, type Role } from '../issues/fault.js';
import type { Node } from './node.js';
import { type Direction, enter, runnerOf } from './run.js';
import { state } from './state.js';

/** What a runner returns in place of a value. */
export class Failure {
  declare readonly faults: Fault[];
  /** The decoded value, when only checks refused it, so that later checks can run too. */
  declare checked: { readonly value: unknown } | undefined;
  /** The fields that were invalid before any rule on several fields added to the faults. */
  declare invalid: Set<unknown> | undefined;

  constructor(faults: Fault[]) {
    this.faults = faults;
    this.checked = this.invalid = undefined;
  }
}

/** The failure that records nothing. Nothing is ever added to it, since the run has halted. */
export const HALTED = new Failure([]);

/** Without a code, the failure is that the value is not what the node describes at all. */
export function fail(
  node: Node,
  value: unknown,
  code?: string,
  message?: string,
  details?: unknown,
): Failure {
  if (--state.budget < 0) return HALTED;
  const { codec } = node;
  const refusal = (node.refusal ??= mismatch(codec, node));
  return new Failure([
    code === undefined
      ? createFault(refusal.code, value, codec, refusal.expected, undefined, refusal.details)
      : createFault(code, value, codec, refusal.expected, message, details),
  ]);
}

/** Fails with as many of these faults as the budget has room for. */
export function failWith(faults: Fault[]): Failure {
  const room = state.budget;
  state.budget -= faults.length;
  return new Failure(faults.length > room ? faults.slice(0, Math.max(room, 0)) : faults);
}

export function failTooDeep(node: Node, value: unknown): Failure {
  const { maxDepth } = state;
  const message = `cyclic, or nested too deeply (maxDepth is ${maxDepth})`;
  const failure = fail(node, value, 'too_deep', message, { maxDepth });
  state.tooDeep = true;
  state.budget = -1;
  return failure;
}

/** Whether a failure must end the run, however a union, fallback or lenient array would go on. */
export function isFatal(): boolean {
  return state.tooDeep && state.depth > 0;
}

/** Adds a failure to a container's result so far. */
export function join(result: unknown, failure: Failure): Failure {
  if (!(result instanceof Failure)) return failure;
  for (let index = 0; index < failure.faults.length; index++)
    result.faults.push(failure.faults[index]);
  return result;
}

/** Adds the failure of the child at `key` of `holder` to a container's result so far. */
export function failAt(
  result: unknown,
  failure: Failure,
  holder: unknown,
  key: string | number,
  role: Role,
  child: Node,
  actual: unknown,
): Failure {
  if (failure !== HALTED) {
    descend(failure.faults, { key, role, codec: child.codec, actual }, holder);
    failure.checked = failure.invalid = undefined;
  }
  return join(result, failure);
}

/** Runs a node without its failure counting against the run. By default it records nothing. */
export function attempt(
  value: unknown,
  node: Node,
  direction: Direction,
  key?: string | number,
  budget = 0,
): unknown {
  const { budget: outer, context } = state;
  const deferred = state.deferred.length;
  state.budget = budget;
  const run = key === undefined ? runnerOf(node, direction) : enter(value, node, direction, key);
  const result = run(value, node, direction);
  state.context = context;
  if (state.deferred.length > deferred && state.budget < budget) state.deferred.length = deferred;
  state.budget = outer;
  return result;
}
