import { encode } from '../codec/results.js';
import { type Node, Trait } from '../engine/node.js';
import type { ShapeOf } from '../engine/shape.js';
import { anyOf } from './algebra.js';
import { type JsonSchema, notesOf, without, withoutNotes } from './schema.js';
import type { Scope } from './scope.js';
import { accepts, asJson, isDecoded } from './values.js';

/**
 * Whether a key, or a place in a tuple, may be left out. Asking the codec calls the function
 * that makes its default, so that is done only where a later rule could refuse the result.
 */
export function mayBeAbsent(node: Node, scope: Scope, seen: readonly Node[] = []): boolean {
  if (seen.includes(node)) return false;
  const { shape } = node;
  const ask = (inner: Node): boolean => mayBeAbsent(inner, scope, [...seen, node]);
  if (shape.type === 'union') return shape.members.some(ask);
  if (shape.type === 'intersection') return shape.members.every(ask);
  if (shape.type === 'lazy') return ask(shape.resolve());
  if (shape.type === 'annotated' || shape.type === 'normalize') return ask(shape.inner);
  if (shape.type === 'check' && shape.isAsync) return ask(shape.inner);
  if (scope.side === 'input') {
    if (shape.type === 'recover' && shape.when === 'null') return ask(shape.inner);
    if (shape.type === 'recover' && !shape.isConstant) return true;
    if (shape.type === 'convert' && !shape.encode) return ask(shape.from);
  }
  return accepts(node, undefined, scope);
}

/** A default that the codec goes on to refuse is none. */
export function withoutIdleDefault(schema: JsonSchema, node: Node, scope: Scope): JsonSchema {
  const isIdle = 'default' in schema && node.traits & Trait.HasDefault && !mayBeAbsent(node, scope);
  return isIdle ? without(schema, 'default') : schema;
}

export function describeRecovery(shape: ShapeOf<'recover'>, scope: Scope): JsonSchema {
  const { inner, when, supply, isConstant } = shape;
  const schema = scope.describe(inner, scope);
  if (scope.side === 'output') return schema;
  if (when === 'null') {
    // The notes stay at the top, where tools look for them.
    const nullable = { ...anyOf([withoutNotes(schema), { type: 'null' }]), ...notesOf(schema) };
    return mayBeAbsent(inner, scope) ? nullable : schema;
  }
  const takesAnything = when === 'invalid' && (!isConstant || isDecoded(supply(), inner));
  // It is only a note, so a default that JSON cannot hold has none.
  const values = isConstant ? asJson(() => encode(inner, supply())) : [];
  return {
    // An inner default never gets its turn behind an outer one.
    ...without(takesAnything ? anyOf([schema, {}]) : schema, 'default'),
    ...(values.length > 0 && { default: values[0] }),
  };
}
