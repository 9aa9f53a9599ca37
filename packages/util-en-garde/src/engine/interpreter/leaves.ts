import { fail } from '../failure.js';
import { kindOf } from '../kinds.js';
import type { Node } from '../node.js';
import type { ShapeOf } from '../shape.js';

export function runLeaf(value: unknown, node: Node<'kind' | 'guard'>): unknown {
  const { shape, kinds } = node;
  return kinds & kindOf(value) && (shape.type === 'kind' || shape.test(value))
    ? value
    : fail(node, value);
}

export function runLiteral(value: unknown, node: Node<'literal'>): unknown {
  return value === node.shape.value ? value : fail(node, value);
}

/** Whether a union is several literals, with nothing but whole kinds beside them. */
export function isLiteralSet({ members }: ShapeOf<'union'>): boolean {
  let literals = 0;
  for (let position = 0; position < members.length; position++) {
    const { type } = members[position].shape;
    if (type === 'literal') literals++;
    else if (type !== 'kind') return false;
  }
  return literals > 1;
}

export function runLiterals(value: unknown, node: Node<'union'>): unknown {
  const allowed: Set<unknown> = (node.plan ??= new Set(
    node.shape.members.map(({ shape }) => (shape.type === 'literal' ? shape.value : node)),
  ));
  // NaN equals nothing, which a Set does not respect.
  // oxlint-disable-next-line no-self-compare
  return (allowed.has(value) && value === value) || node.passing & kindOf(value)
    ? value
    : fail(node, value);
}
