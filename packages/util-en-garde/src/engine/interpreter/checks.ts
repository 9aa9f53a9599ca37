import { unknown } from 'io-ts';
import { expectedOf } from '../../issues/expected.js';
import { firstKey, Role } from '../../issues/fault.js';
import type { Problem } from '../../issues/problem.js';
import { childAt } from '../../issues/structure.js';
import { attempt, fail, Failure, join } from '../failure.js';
import type { Node } from '../node.js';
import { read } from '../properties.js';
import { Direction, runnerOf } from '../run.js';
import { call, markThrown, refusePromise, state } from '../state.js';

export function runChecks(input: unknown, node: Node<'check'>, direction: Direction): unknown {
  const { inner } = node.shape;
  const value = runnerOf(inner, direction)(input, inner, direction);
  if (direction === Direction.Encode) return value;
  return value instanceof Failure
    ? resume(input, node, direction, value)
    : applyChecks(value, node, value);
}

/** Goes on after the inner codec has failed, if there is a value for the checks all the same. */
export function resume(
  input: unknown,
  node: Node<'check'>,
  direction: Direction,
  failure: Failure,
): unknown {
  const { subset } = node.shape;
  if (state.budget < 0) return failure;
  if (failure.checked) return applyChecks(failure.checked.value, node, failure);
  if (subset?.shape.type !== 'object') return failure;
  const invalid = (failure.invalid ??= new Set(failure.faults.map(firstKey)));
  if (subset.shape.fields.some(({ key }) => invalid.has(key))) return failure;
  const deferred = state.deferred.length;
  const value = attempt(input, subset, direction);
  state.deferred.length = deferred;
  if (!(value instanceof Failure)) applyChecks(value, node, failure);
  failure.checked = undefined;
  return failure;
}

function applyChecks(value: unknown, node: Node<'check'>, result: unknown): unknown {
  for (const check of node.shape.checks) {
    const found = call(check, value);
    if (found === undefined) continue;
    result = addProblems(value, node, result, found);
    if (state.budget < 0) break;
  }
  return result;
}

/** Adds what a check returned to the result so far. */
export function addProblems(
  value: unknown,
  node: Node<'check'>,
  result: unknown,
  found: unknown,
): unknown {
  for (const problem of Array.isArray(found) ? found : [found]) {
    if (refusePromise(problem) === undefined || problem === null) continue;
    const failure = join(result, failProblem(value, node, problem));
    if (state.budget < 0) return failure;
    failure.checked = node.shape.narrows ? undefined : { value };
    result = failure;
  }
  return result;
}

function failProblem(value: unknown, node: Node, problem: Problem): Failure {
  const { code, path = [], details } = problem;
  const hasDefaultMessage = code === 'type' || code === 'missing';
  const message = problem.message ?? (hasDefaultMessage ? undefined : `failed the check ${code}`);
  if (typeof code !== 'string' || typeof (message ?? '') !== 'string' || !Array.isArray(path)) {
    const form = '{ code: string, message?: string, path?: array }';
    markThrown(new TypeError(`A check returns nothing or ${form}. For a predicate, use .refine`));
  }
  const failure = fail(node, value, code, message, details);
  const [fault] = failure.faults;
  if (!fault) return failure;
  for (const key of path) {
    const { field, entry } = childAt(fault.codec, key);
    const codec = field ?? entry ?? unknown;
    const actual = read(Object(fault.value), String(key));
    fault.steps.unshift({ key, role: field ? Role.Field : Role.Entry, codec, actual });
    Object.assign(fault, { value: actual, codec, expected: expectedOf(codec), depth: path.length });
  }
  return failure;
}
