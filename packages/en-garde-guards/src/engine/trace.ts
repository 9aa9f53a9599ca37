import { describeKind, nameOf } from '../errors/text.js';
import type { Names, Rule, Test } from './rule.js';
import { gaveUp, run } from './run.js';

/** A refusal on its way out from the value at fault. */
export interface Fault {
  readonly path: (string | number)[];
  names: Names;
  readonly value: unknown;
  /** How far the check came before it failed. A union reports the member that came furthest. */
  reach: number;
}

export interface Explanation {
  readonly path: readonly (string | number)[];
  readonly expected: string;
  readonly received: string;
  /** Without the path. */
  readonly message: string;
}

/** The reach of a value that has the right shape, and breaks only a further rule. */
export const enum Reach {
  Nearly = 1e9,
}

let tracing = 0;
let fault: Fault | undefined;

/** Checks a refused value again. Only then are faults recorded, so a valid value pays nothing. */
export function explain({ names: root, test }: Rule, input: unknown): Explanation {
  tracing++;
  run(test, input);
  tracing--;
  const { path, names, value } = swapFault() ?? { path: [], names: root, value: input };
  const expected = nameOf(names);
  const received = describeKind(value);
  return {
    path,
    expected,
    received,
    message: `expected ${expected}, received ${received}${gaveUp}`,
  };
}

/** Refuses a value. The innermost refusal is the one reported, and each one around it adds its key. */
export function refuse(names: Names, value: unknown, reach = 0, ...key: Fault['path']): false {
  if (tracing) {
    fault ??= { path: [], names, value, reach: 0 };
    fault.path.unshift(...key);
    fault.reach += reach;
  }
  return false;
}

/** Takes the fault that is on its way out, and leaves `next` in its place. */
export function swapFault(next?: Fault): Fault | undefined {
  const taken = fault;
  fault = next;
  return taken;
}

/** Runs a test whose own faults say nothing about the value being traced. */
export function runAside(test: Test, value: unknown): boolean {
  const passes = run(test, value);
  swapFault();
  return passes;
}
