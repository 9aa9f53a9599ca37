import type { Fault } from '../issues/fault.js';
import { Thrown } from './callbacks.js';
import { finish } from './execute.js';
import { Failure, Stop } from './failure.js';
import type { Node } from './node.js';
import { type AsyncCheck, DEFAULT_LIMIT, type IssueLimit } from './run.js';

const MOST_AT_ONCE = 16;

/** Runs the checks that a run has collected, and adds their faults to its result, in their order. */
export async function awaitChecks(
  value: unknown,
  node: Node,
  result: unknown,
  checks: readonly AsyncCheck[],
): Promise<Failure | undefined> {
  const failure = result instanceof Failure ? result : new Failure([]);
  if (failure.stop) return failure;
  const whole = { maxIssues: DEFAULT_LIMIT, count: failure.count };
  const found: Fault[][] = [];
  let [started, taken] = [0, 0];
  const work = async (): Promise<void> => {
    while (started < checks.length && !failure.stop) {
      const index = started++;
      found[index] = await checks[index].start();
      for (; found[taken]; taken++)
        for (const fault of found[taken]) add(failure, fault, [...checks[taken].limits, whole]);
    }
  };
  try {
    await Promise.all(checks.slice(0, MOST_AT_ONCE).map(work));
    if (failure.stop) finish(failure, value, node);
  } catch (error) {
    started = checks.length;
    throw error instanceof Thrown ? error.error : error;
  }
  return failure.faults.length > 0 ? failure : undefined;
}

/** As in a run, an issue that a higher limit allows is not cut by a lower one around it. */
function add(failure: Failure, fault: Fault, limits: readonly IssueLimit[]): void {
  let highest = 0;
  for (const limit of limits) {
    if (limit.maxIssues < highest) continue;
    highest = limit.maxIssues;
    if (++limit.count > highest) failure.cutAt ??= highest;
  }
  if (failure.cutAt) failure.stop = Stop.TooManyIssues;
  else failure.faults.push(fault);
}
