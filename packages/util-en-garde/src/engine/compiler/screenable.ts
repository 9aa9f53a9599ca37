import { planUnion } from '../interpreter/unions.js';
import { Kind } from '../kinds.js';
import type { Node } from '../node.js';
import { Direction } from '../run.js';
import { childrenOf } from '../shape.js';
import { Trait } from '../traits.js';
import { leavesOf, suitsCode } from './conditions.js';

const known = new WeakMap<Node, boolean>();

/** Whether a node's usual input comes out unchanged, and testing it calls no user's function. */
export function isScreenable(node: Node): boolean {
  if (!known.has(node))
    known.set(node, childrenOf(node.shape).every(isScreenable) && suitsScreen(node));
  return known.get(node)!;
}

function suitsScreen(node: Node): boolean {
  const { shape } = node;
  switch (shape.type) {
    case 'kind':
    case 'literal':
    case 'guard':
    case 'array':
    case 'tuple':
    case 'intersection':
    case 'annotated':
      return true;
    case 'object':
      return suitsCode(shape.fields.map(({ key }) => key));
    case 'exact':
      return shape.strict;
    case 'record':
      return (shape.key.passing & Kind.String) !== 0;
    case 'check':
      // Only our own checks describe themselves with keywords, and they have no side effect.
      return shape.checks.every((check) => 'keywords' in check);
    case 'union':
      return !!leavesOf(node) || isTold(node as Node<'union'>) || !hasRivals(shape.members);
    case 'collection':
    case 'lazy':
    case 'pipe':
    case 'convert':
    case 'recover':
    case 'foreign':
      return false;
  }
}

/** Whether a union is of objects that a tag tells apart, with nothing but whole kinds beside them. */
export function isTold(union: Node<'union'>): boolean {
  const { discriminant } = planUnion(union, Direction.Decode);
  return (
    discriminant !== undefined &&
    suitsCode([discriminant.key]) &&
    (union.kinds & ~union.passing) === Kind.Object &&
    discriminant.untagged.length === 0 &&
    [...discriminant.members.values()].every(({ length }) => length === 1)
  );
}

/** Whether a member might take a value and change it, ahead of one that would accept it as it is. */
function hasRivals(members: readonly Node[]): boolean {
  let claimed = 0;
  return members.some(({ kinds, traits }) => {
    const isRival = (claimed & kinds) !== 0;
    if (traits & Trait.Effects) claimed |= kinds;
    return isRival;
  });
}
