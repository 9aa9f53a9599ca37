import { DECODING, execute, skippingAsync, TESTING } from '../engine/execute.js';
import { Failure } from '../engine/failure.js';
import { type Node, Trait } from '../engine/node.js';
import type { ShapeOf } from '../engine/shape.js';
import { kindName } from '../issues/text.js';
import type { JsonSchema } from './schema.js';
import type { Scope } from './scope.js';

/** Whether a key, or a place in a tuple, may be left out. */
export function mayBeAbsent(node: Node, scope: Scope): boolean {
  const { shape } = node;
  if (shape.type === 'union') return shape.members.some((member) => mayBeAbsent(member, scope));
  // Asking the codec would call the function that makes its default.
  return (
    (scope.side === 'input' && (node.traits & Trait.HasDefault) !== 0) ||
    accepts(node, undefined, scope)
  );
}

export function accepts(node: Node, value: unknown, { side }: Scope): boolean {
  const run = skippingAsync(side === 'input' ? DECODING : TESTING);
  return !(execute(value, node, run) instanceof Failure);
}

/** Refuses what `JSON.stringify` would quietly change. */
function exactly(this: any, key: string): unknown {
  const value = this[key];
  if (typeof value === 'bigint' && Number.isSafeInteger(Number(value))) return Number(value);
  const isJson = /^(string|boolean|null|array|object|undefined)$/.test(kindName(value));
  if (isJson || Number.isFinite(value)) return value;
  throw new TypeError('Not JSON');
}

/** The `default` keyword. It is only a note, so a default that JSON cannot hold has none. */
export function defaultOf({ inner, isConstant, supply }: ShapeOf<'recover'>): JsonSchema {
  if (!isConstant) return {};
  try {
    return { default: JSON.parse(JSON.stringify(inner.codec.encode(supply()), exactly)) };
  } catch {
    return {};
  }
}
