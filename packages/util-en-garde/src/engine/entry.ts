import type * as t from 'io-ts';
import { createFault } from '../issues/fault.js';
import { expectedBy, fail, failTooDeep, Failure } from './failure.js';
import { interpreted } from './interpreter/index.js';
import { Direction, type Node, type Run } from './node.js';
import { call, DEFAULT_LIMIT, state } from './state.js';
import { hasTrait, Trait } from './traits.js';

/** Makes what a call from outside runs. The Node entry replaces it, to compile hot codecs. */
export const engine = {
  start: (node: Node, direction: Direction): Run =>
    toEntry(node, direction, interpreted(node, direction)),
};

export function rootContext({ codec }: Node, actual: unknown): t.Context {
  return [{ key: '', type: codec, actual }];
}

/** Gives the runner of a node its context, if it needs one, and makes its deferred calls. */
export function toEntry(node: Node, direction: Direction, run: Run): Run {
  if (direction !== Direction.Decode || !hasTrait(node, Trait.Context)) return run;
  return (value, context?: t.Context) => {
    const outer = state.context;
    const deferred = state.deferred.length;
    state.context = context?.length ? context : rootContext(node, value);
    try {
      const result = run(value);
      if (state.deferred.length > deferred)
        for (const due of state.deferred.splice(deferred)) call(due);
      return result;
    } finally {
      state.context = outer;
      if (state.deferred.length > deferred) state.deferred.length = deferred;
    }
  };
}

/** Runs a node on a value from outside. It returns a value or a `Failure`, whatever the data. */
export function execute(
  node: Node,
  direction: Direction,
  value: unknown,
  context?: t.Context,
): unknown {
  const run = (node.entries[direction] ??= engine.start(node, direction));
  const { budget, depth, maxDepth } = state;
  state.budget = direction === Direction.Is ? 0 : DEFAULT_LIMIT;
  try {
    const result = run(value, context);
    if (state.budget < 0 && direction !== Direction.Is)
      return markCut(node, value, result as Failure);
    return result;
  } catch (error) {
    state.depth = depth;
    state.maxDepth = maxDepth;
    return failThrown(node, direction, value, error);
  } finally {
    state.budget = budget;
  }
}

function markCut(node: Node, value: unknown, failure: Failure): Failure {
  const { faults } = failure;
  if (faults.at(-1)?.code === 'too_deep') return failure;
  const maxIssues = faults.length;
  const message = `stopped after ${maxIssues} issues, so this list is cut`;
  const cut = createFault('too_many_issues', value, node.codec, expectedBy(node), message, {
    maxIssues,
  });
  return new Failure([...faults, cut]);
}

function failThrown(node: Node, direction: Direction, value: unknown, error: unknown): Failure {
  const isUsers = state.callbackThrew || direction === Direction.Encode;
  state.callbackThrew = false;
  state.budget = 1;
  // Firefox throws an InternalError, and the others a RangeError.
  if (error instanceof Error && /^(maximum call stack|too much recursion)/i.test(error.message)) {
    return failTooDeep(node, value);
  }
  if (isUsers) throw error;
  return fail(node, value, 'type', 'could not be read: a getter or a proxy threw');
}
