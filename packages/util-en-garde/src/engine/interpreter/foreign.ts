import type * as t from 'io-ts';
import { toFaults } from '../../issues/errors.js';
import { fail, type Failure, failWith, isFatal } from '../failure.js';
import { Direction, type Node, type Run } from '../node.js';
import { call, state } from '../state.js';

export function runForeign(node: Node, codec: t.Any, direction: Direction): Run {
  if (direction === Direction.Encode) return (value) => codec.encode(value);
  const is = (value: unknown): boolean => codec.is(value);
  if (direction === Direction.Is) return (value) => (call(is, value) ? value : fail(node, value));
  const validate = (value: unknown): t.Validation<unknown> => codec.validate(value, state.context);
  return (value) => {
    const result = call(validate, value);
    return result._tag === 'Right' ? result.right : failForeign(node, value, result.left);
  };
}

export function failForeign(node: Node, value: unknown, errors: t.Errors): Failure {
  if (state.budget <= 0 || errors.length === 0) return fail(node, value);
  const { context } = state;
  const last = context.length - 1;
  // A codec that returns the errors of another's `decode` has started a context of its own.
  const placed = errors.map((error) =>
    error.context[last]?.type === context[last].type &&
    error.context[last].key === context[last].key
      ? error
      : { ...error, context: context.concat(error.context.slice(1)) },
  );
  const faults = toFaults(placed, context.length);
  const tooDeep = isFatal() && faults.find(({ code }) => code === 'too_deep');
  const failure = failWith(tooDeep ? [tooDeep] : faults);
  if (tooDeep) state.budget = -1;
  return failure;
}
