import { unknown } from 'io-ts';
import { expectedOf } from '../../issues/expected.js';
import { firstKey, Role } from '../../issues/fault.js';
import type { Problem } from '../../issues/problem.js';
import { unwrap } from '../../issues/structure.js';
import { kindName } from '../../issues/text.js';
import { attempt, fail, Failure, join } from '../failure.js';
import { Direction, type Node, type Run } from '../node.js';
import { read } from '../properties.js';
import type { ShapeOf } from '../shape.js';
import { call, markThrown, refusePromise, state } from '../state.js';
import type { Runners } from './link.js';

export function runChecks(
  node: Node,
  shape: ShapeOf<'check'>,
  direction: Direction,
  runners: Runners,
): Run {
  const run = runners(shape.inner, direction);
  if (direction === Direction.Encode) return run;
  const resume = resumer(node, shape, direction, runners);
  return (input) => {
    const value = run(input);
    return value instanceof Failure ? resume(value, input) : applyChecks(node, shape, value, value);
  };
}

/** Goes on after the inner codec has failed, if there is a value for the checks all the same. */
export function resumer(
  node: Node,
  shape: ShapeOf<'check'>,
  direction: Direction,
  runners: Runners,
): (failure: Failure, input: unknown) => unknown {
  const { subset } = shape;
  return (failure, input) => {
    if (state.budget < 0) return failure;
    if (failure.checked) return applyChecks(node, shape, failure.checked.value, failure);
    if (subset?.shape.type !== 'object') return failure;
    const wrong = new Set(failure.faults.map(firstKey));
    if (subset.shape.fields.some(({ key }) => wrong.has(key))) return failure;
    const deferred = state.deferred.length;
    const value = attempt(runners(subset, direction), input);
    state.deferred.length = deferred;
    if (!(value instanceof Failure)) applyChecks(node, shape, value, failure);
    failure.checked = undefined;
    return failure;
  };
}

function applyChecks(
  node: Node,
  shape: ShapeOf<'check'>,
  value: unknown,
  result: unknown,
): unknown {
  for (const check of shape.checks) {
    const found = call(check, value);
    if (found === undefined) continue;
    result = addProblems(node, shape, value, result, found);
    if (state.budget < 0) break;
  }
  return result;
}

/** Adds what a check returned to the result so far. */
export function addProblems(
  node: Node,
  { narrows }: ShapeOf<'check'>,
  value: unknown,
  result: unknown,
  found: unknown,
): unknown {
  for (const problem of Array.isArray(found) ? found : [found]) {
    if (refusePromise(problem) === undefined || problem === null) continue;
    if (typeof problem.code !== 'string') {
      const advice = 'A check returns nothing or { code }. For a predicate, use .refine';
      markThrown(new TypeError(`${advice}. This one returned ${kindName(problem)}`));
    }
    const failure = join(result, failProblem(node, value, problem));
    if (state.budget < 0) return failure;
    failure.checked = narrows ? undefined : { value };
    result = failure;
  }
  return result;
}

function failProblem(node: Node, value: unknown, problem: Problem): Failure {
  const { code, path = [], details } = problem;
  const hasDefaultMessage = code === 'type' || code === 'missing';
  const message = problem.message ?? (hasDefaultMessage ? undefined : `failed the check ${code}`);
  const failure = fail(node, value, code, message, details);
  const [fault] = failure.faults;
  if (!fault) return failure;
  for (const key of path) {
    const { props, type, codomain } = unwrap(fault.codec);
    const field = props && Object.hasOwn(props, key) ? props[key] : undefined;
    const codec = field ?? type ?? codomain ?? unknown;
    const actual = read(Object(fault.value), String(key));
    fault.steps.unshift({ key, role: props ? Role.Field : Role.Entry, codec, actual });
    Object.assign(fault, { value: actual, codec, expected: expectedOf(codec), depth: path.length });
  }
  return failure;
}
