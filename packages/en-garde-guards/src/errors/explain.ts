import { type Rule, run, state, takeMismatch } from '../engine/run.js';
import { describeKind } from './text.js';

export interface Explanation {
  readonly path: readonly (string | number)[];
  readonly expected: string;
  readonly received: string;
  /** Without the path. */
  readonly message: string;
}

/** Checks a refused value again, this time keeping track of where it fails. */
export function explain(rule: Rule, input: unknown): Explanation {
  const { tracing } = state;
  state.tracing = true;
  try {
    run(rule.test, input);
  } finally {
    state.tracing = tracing;
  }
  const { path, expected, value } = takeMismatch() ?? {
    path: [],
    expected: rule.name,
    value: input,
  };
  const reason = state.stopped && ` (${state.stopped})`;
  const received = describeKind(value);
  return {
    path,
    expected,
    received,
    message: `expected ${expected}, received ${received}${reason}`,
  };
}
