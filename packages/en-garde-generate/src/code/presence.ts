import { Kind } from '../document/kinds.js';
import { type Node, unaliased } from '../model/node.js';

/** Whether a node's codec may let `undefined` through, and so would let its key be absent. */
export function acceptsAbsence({ shape }: Node): boolean {
  if (shape.type === 'alias') return acceptsAbsence(shape.target);
  if (shape.type === 'union') return shape.members.some(acceptsAbsence);
  if (shape.type === 'intersection') return shape.members.every(acceptsAbsence);
  return shape.type === 'unknown';
}

export const isAnything = ({ shape, rules }: Node): boolean =>
  shape.type === 'unknown' && rules.length === 0;

/** Keys that every value of a node has, `null` aside. */
export function requiredKeys(node: Node): string[] {
  const { shape } = unaliased(node);
  if (shape.type !== 'object') return [];
  return [...shape.fields].filter(([, { isRequired }]) => isRequired).map(([key]) => key);
}

/** Whether `null` has to be added to what a node's shape accepts. */
export function addsNull({ kinds, shape, rules }: Node): boolean {
  if (!(kinds & Kind.Null) || shape.type === 'unknown') return false;
  const isPlainUnion = shape.type === 'union' && !shape.isExclusive;
  const parts = shape.type === 'alias' ? [shape.target] : isPlainUnion ? shape.members : [];
  return rules.length > 0 || !parts.some((part) => part.kinds & Kind.Null);
}
