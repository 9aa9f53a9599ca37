import { identity } from 'io-ts';
import { Kind } from './kinds.js';
import type { Node } from './node.js';
import { childrenOf, type Shape } from './shape.js';

/** Facts about a shape and everything inside it. */
export const enum Trait {
  /** Something inside needs the io-ts context, so decoding has to keep it up to date. */
  Context = 1,
  /** Encoding may change the value. */
  Encodes = 2,
  /** Decoding an already decoded value may change it. */
  Converts = 4,
  /** A run may call a user's function, change the value or recurse, so it cannot be repeated at will. */
  Effects = 8,
  All = 15,
  /** The traits of what is behind a `lazy` are not counted yet. */
  Unsettled = 16,
}

export function traitsOf(shape: Shape): Trait {
  if (shape.type === 'literal') return 0 as Trait;
  const children = childrenOf(shape);
  let traits = ownTraits(shape);
  for (let index = 0; index < children.length; index++) traits |= children[index].traits;
  return traits;
}

function ownTraits(shape: Shape): number {
  const effects = Trait.Effects;
  switch (shape.type) {
    case 'foreign':
      return effects | Trait.Context | (shape.codec.encode === identity ? 0 : Trait.Encodes);
    case 'convert':
      return effects | Trait.Encodes | Trait.Converts;
    case 'recover':
      return shape.when === 'invalid' ? effects | Trait.Converts : effects;
    case 'array':
      return shape.onDrop ? effects | Trait.Context | Trait.Converts : 0;
    case 'exact':
      return shape.strict ? 0 : effects | Trait.Encodes;
    case 'record':
      return shape.key.passing & Kind.String ? 0 : effects | Trait.Encodes;
    case 'tuple':
      return shape.rest ? 0 : effects;
    case 'check':
      return effects;
    case 'lazy':
      return effects | Trait.Unsettled;
    default:
      return 0;
  }
}

/** Not for use while codecs are being declared: it resolves the `lazy` shapes inside. */
export function hasTrait(node: Node, trait: Trait): boolean {
  return ((node.traits & Trait.Unsettled ? settle(node) : node.traits) & trait) !== 0;
}

function settle(node: Node): Trait {
  if (node.traits & Trait.Unsettled) {
    let traits = node.shape.type === 'lazy' ? explore(node) : node.traits;
    for (const child of childrenOf(node.shape)) traits |= settle(child);
    node.traits = traits & Trait.All;
  }
  return node.traits;
}

/** A generic recursive codec may make a new codec at every level, without end. */
export const MOST_DEFINITIONS = 2000;

/** The nodes inside a node, behind `lazy` too, and whether every definition could be read. */
export function reachable(start: Node): { nodes: Set<Node>; isComplete: boolean } {
  const nodes = new Set([start]);
  let definitions = 0;
  try {
    for (const { shape } of nodes) {
      if (shape.type !== 'lazy') childrenOf(shape).forEach((child) => nodes.add(child));
      else if (++definitions < MOST_DEFINITIONS) nodes.add(shape.resolve());
    }
  } catch {
    definitions = Infinity;
  }
  return { nodes, isComplete: definitions < MOST_DEFINITIONS };
}

/** Assumes every trait of a definition that cannot be read yet. That is slower, never wrong. */
function explore(start: Node): number {
  const { nodes, isComplete } = reachable(start);
  return isComplete ? [...nodes].reduce((all, { traits }) => all | traits, 0) : Trait.All;
}
