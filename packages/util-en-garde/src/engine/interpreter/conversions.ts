import { attempt, fail, failTooDeep, Failure, isFatal } from '../failure.js';
import type { Node } from '../node.js';
import { Direction, run } from '../run.js';
import { call } from '../state.js';

/** What `fail` gives a conversion to return. */
export class Refusal {
  constructor(readonly message: string) {}

  // Makes the type nominal, so that no decoded value is mistaken for one.
  declare protected readonly refusal: true;
}

export function refuse(message: string): Refusal {
  return new Refusal(message);
}

/** A failure that leaves a conversion. The value that its checks saw is of the wrong side. */
export function unchecked(failure: Failure): Failure {
  failure.checked = undefined;
  return failure;
}

export function runPipe(input: unknown, node: Node<'pipe'>, direction: Direction): unknown {
  const { from, to } = node.shape;
  const decoding = direction === Direction.Decode;
  const value = run(input, decoding ? from : to, direction);
  if (direction === Direction.Is) return value;
  return value instanceof Failure ? unchecked(value) : run(value, decoding ? to : from, direction);
}

export function runConvert(input: unknown, node: Node<'convert'>, direction: Direction): unknown {
  const { from, to, decode, encode, isTrusted } = node.shape;
  if (direction === Direction.Is) return run(input, to, direction);
  if (direction === Direction.Encode) return run(call(encode, input), from, direction);
  const value = run(input, from, direction);
  if (value instanceof Failure) return unchecked(value);
  const next = call(decode, value, refuse);
  if (next instanceof Refusal) return fail(node, input, 'custom', next.message);
  return isTrusted ? next : run(next, to, Direction.Is);
}

export function runRecover(value: unknown, node: Node<'recover'>, direction: Direction): unknown {
  const { inner, when, supply } = node.shape;
  const isMissing = when === 'missing' && value === undefined;
  if (direction === Direction.Is && isMissing) return fail(node, value);
  if (direction !== Direction.Decode || (when === 'missing' && !isMissing))
    return run(value, inner, direction);
  if (!isMissing) {
    const result = attempt(value, inner, direction);
    if (!(result instanceof Failure)) return result;
    if (isFatal()) return failTooDeep(node, value);
  }
  // A supplied value is tested, so that whatever comes out of decoding passes `is`.
  return run(call(supply), node, Direction.Is);
}
