import * as t from 'io-ts';
import { literal } from '../builders/literals.js';
import { Kind } from '../engine/kinds.js';
import { nodeOf } from '../engine/node-of.js';
import { checkShape } from '../engine/rules/checks.js';
import { foreignShape } from '../engine/rules/foreign.js';
import { guardShape, kindShape, literalShape } from '../engine/rules/leaves.js';
import { unionShape } from '../engine/rules/unions.js';
import type { Rebuilder } from './rebuilder.js';

export function ofKinds(kinds: Kind): Rebuilder {
  return () => kindShape(kinds);
}

/** Untyped code may pass `t.literal` anything, such as `null`. */
export const rebuildLiteral: Rebuilder = ({ value }, type) => {
  if (value === null || value === undefined)
    return kindShape(value === null ? Kind.Null : Kind.Undefined);
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean'
    ? literalShape(value)
    : foreignShape(type);
};

export const rebuildKeyof: Rebuilder = ({ keys }) => {
  const members = Object.getOwnPropertyNames(keys).map((key) => nodeOf(literal(key)));
  return members.length === 1 ? members[0].shape : unionShape(members);
};

export const rebuildRefinement: Rebuilder = ({ type, predicate }) => {
  const inner = nodeOf(type);
  const isInteger = predicate === t.Int.predicate || predicate === Number.isInteger;
  if (isInteger && inner.shape.type === 'kind' && inner.shape.kinds === Kind.Number)
    return guardShape(Kind.Number, Number.isInteger, { type: 'integer' });
  const check = (value: unknown): unknown => (predicate(value) ? undefined : { code: 'type' });
  return checkShape({ inner, checks: [check], narrows: true });
};
