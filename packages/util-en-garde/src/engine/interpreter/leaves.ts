import { fail } from '../failure.js';
import { type Kind, kindOf } from '../kinds.js';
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

// Up to this many members, comparing with each is quicker than making and asking a Set.
const MOST_COMPARED = 4;

export function runLiterals(value: unknown, node: Node<'union'>): unknown {
  const { members } = node.shape;
  if (members.length > MOST_COMPARED) {
    const { literals, kinds }: LiteralPlan = (node.plan ??= planLiterals(node.shape));
    return literals.has(value) || kinds & kindOf(value) ? value : fail(node, value);
  }
  for (let position = 0; position < members.length; position++) {
    const { shape, passing } = members[position];
    if (shape.type === 'literal' ? shape.value === value : passing & kindOf(value)) return value;
  }
  return fail(node, value);
}

interface LiteralPlan {
  readonly literals: Set<unknown>;
  readonly kinds: Kind;
}

function planLiterals({ members }: ShapeOf<'union'>): LiteralPlan {
  const values = members.flatMap(({ shape }) => (shape.type === 'literal' ? [shape.value] : []));
  return {
    // NaN equals nothing, which a Set does not respect.
    literals: new Set(values.filter((value) => !Number.isNaN(value))),
    kinds: members.reduce<number>((all, { passing }) => all | passing, 0),
  };
}
