import type * as t from 'io-ts';
import { placeBelow, toFaults } from '../../issues/errors.js';
import { fail, type Failure, failWith, isFatal } from '../failure.js';
import type { Node } from '../node.js';
import { Direction } from '../run.js';
import { markThrown, state } from '../state.js';

export function runForeign(value: unknown, node: Node<'foreign'>, direction: Direction): unknown {
  const { codec } = node.shape;
  if (direction === Direction.Encode) return codec.encode(value);
  let result: t.Validation<unknown> | boolean;
  try {
    result = direction === Direction.Is ? !!codec.is(value) : codec.validate(value, state.context);
  } catch (error) {
    return markThrown(error);
  }
  if (typeof result === 'boolean') return result ? value : fail(node, value);
  return result._tag === 'Right' ? result.right : failForeign(node, value, result.left);
}

function failForeign(node: Node, value: unknown, errors: t.Errors): Failure {
  if (state.budget <= 0 || errors.length === 0) return fail(node, value);
  const { context } = state;
  const faults = toFaults(
    errors.map((error) => placeBelow(context, error)),
    context.length,
  );
  const tooDeep = isFatal() && faults.find(({ code }) => code === 'too_deep');
  const failure = failWith(tooDeep ? [tooDeep] : faults);
  if (tooDeep) state.budget = -1;
  return failure;
}
