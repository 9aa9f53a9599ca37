import type { Fault } from '../issues/fault.js';
import { Thrown } from './callbacks.js';
import { finish } from './execute.js';
import { Failure, Stop } from './failure.js';
import type { Node } from './node.js';
import type { AsyncCheck } from './run.js';

const MOST_AT_ONCE = 16;

/** Runs the checks that a run has collected, and adds their faults to its result, in their order. */
export async function awaitChecks(
  value: unknown,
  node: Node,
  result: unknown,
  checks: readonly AsyncCheck[],
): Promise<Failure | undefined> {
  const failure = result instanceof Failure ? result : new Failure([]);
  const found: Fault[][] = [];
  let { count } = failure;
  let started = failure.stop === Stop.No ? 0 : checks.length;
  const work = async (): Promise<void> => {
    while (started < checks.length && count <= checks[started].maxIssues) {
      const index = started++;
      try {
        found[index] = await checks[index].start();
        count += found[index].length;
      } catch (error) {
        started = checks.length;
        throw error instanceof Thrown ? error.error : error;
      }
    }
  };
  await Promise.all(Array.from({ length: MOST_AT_ONCE }, work));

  for (const [index, faults] of found.entries()) {
    failure.faults.push(...faults);
    failure.count += faults.length;
    if (failure.count > checks[index].maxIssues)
      return finish(failure, value, node, checks[index].maxIssues);
  }
  if (started < checks.length) return finish(failure, value, node, checks[started].maxIssues);
  return failure.faults.length > 0 ? failure : undefined;
}
