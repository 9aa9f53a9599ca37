import type * as t from 'io-ts';
import { fail, failTooDeep, Failure, join } from './failure.js';
import type { Node } from './node.js';
import { Direction, runnerOf } from './run.js';
import { call, DEFAULT_LIMIT, state } from './state.js';
import { hasTrait, Trait } from './traits.js';

/** The Node entry sets `watch`, to compile the codecs that turn out to be hot. */
export const engine: { watch?: ((node: Node) => void) | undefined } = {};

export function rootContext({ codec }: Node, actual: unknown): t.Context {
  return [{ key: '', type: codec, actual }];
}

/**
 * Runs a node on a value from outside. It returns a value or a `Failure`, whatever the data.
 * With `maxIssues` 0 it gives only a verdict.
 */
export function execute(
  node: Node,
  direction: Direction,
  value: unknown,
  context?: t.Context,
  maxIssues = DEFAULT_LIMIT,
): unknown {
  const { budget, depth, maxDepth, context: outer, deferred } = state;
  const waiting = deferred.length;
  state.budget = maxIssues;
  try {
    if (node.heat >= 0) engine.watch?.(node);
    if (direction === Direction.Decode && hasTrait(node, Trait.Context)) {
      state.context = context?.length ? context : rootContext(node, value);
    }
    const result = runnerOf(node, direction)(value, node, direction);
    if (deferred.length > waiting) for (const due of deferred.splice(waiting)) call(due);
    return state.budget < 0 && maxIssues > 0 ? markCut(node, value, result as Failure) : result;
  } catch (error) {
    state.depth = depth;
    state.maxDepth = maxDepth;
    deferred.length = waiting;
    return failThrown(node, direction, value, error);
  } finally {
    state.budget = budget;
    if (state.context !== outer) state.context = outer;
  }
}

function markCut(node: Node, value: unknown, failure: Failure): Failure {
  const { faults } = failure;
  if (faults.at(-1)?.code === 'too_deep') return failure;
  const maxIssues = faults.length;
  state.budget = 1;
  const message = `stopped after ${maxIssues} issue${maxIssues === 1 ? '' : 's'}, so this list is cut`;
  return join(
    new Failure([...faults]),
    fail(node, value, 'too_many_issues', message, { maxIssues }),
  );
}

function failThrown(node: Node, direction: Direction, value: unknown, error: unknown): Failure {
  const isUsers = state.callbackThrew || direction === Direction.Encode;
  state.callbackThrew = false;
  state.budget = 1;
  if (isStackOverflow(error)) return failTooDeep(node, value);
  if (isUsers) throw error;
  return fail(node, value, 'type', 'could not be read: a getter or a proxy threw');
}

export function isStackOverflow(error: unknown): boolean {
  // The first is what V8 and JavaScriptCore say, and the second what Firefox says.
  const message = String((error as Error | undefined)?.message);
  return message.startsWith('Maximum call stack') || message === 'too much recursion';
}
