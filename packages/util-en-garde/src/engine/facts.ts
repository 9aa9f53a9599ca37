// The facts that need a node's `lazy` shapes resolved, and so are worked out when first asked for.
import { Kind } from './kinds.js';
import { childrenOf, type Link, type Node, type Profile, Trait } from './node.js';
import type { Direction } from './run.js';

export function hasTrait(node: Node, trait: Trait): boolean {
  return ((node.allTraits < 0 ? settle(node) : node.allTraits) & trait) !== 0;
}

function settle(node: Node): number {
  if (node.allTraits < 0) {
    let traits = node.shape.type === 'lazy' ? explore(node) : Trait.None;
    for (const child of childrenOf(node.shape)) traits |= settle(child);
    traits = node.traits | (traits & Trait.Inherited);
    // What meets an absent value first may be behind a `lazy` too. That matters to foreign types.
    if (traits & Trait.NeedsPlace)
      for (const front of reachable(node, (link) => link === 'whole').nodes) traits |= front.traits;
    node.allTraits = traits;
  }
  return node.allTraits;
}

/** A definition that cannot be read yet gets every trait that makes a run slower, never wrong. */
function explore(start: Node): number {
  const { nodes, isComplete } = reachable(start);
  const assumed = isComplete ? Trait.None : Trait.Inherited & ~(Trait.Awaits | Trait.OneWay);
  return [...nodes].reduce((all, { traits }) => all | traits, assumed);
}

/** A generic recursive codec may make a new codec at every level, without end. */
export const MOST_DEFINITIONS = 2000;

/** The nodes inside a node, behind `lazy` too, and whether every definition could be read. */
export function reachable(
  start: Node,
  isWanted?: (link: Link) => boolean,
): { nodes: Set<Node>; isComplete: boolean } {
  const nodes = new Set([start]);
  let definitions = 0;
  for (const { shape } of nodes) {
    try {
      if (shape.type !== 'lazy') childrenOf(shape, isWanted).forEach((child) => nodes.add(child));
      else if (++definitions < MOST_DEFINITIONS) nodes.add(shape.resolve());
    } catch {
      definitions = Infinity;
    }
  }
  return { nodes, isComplete: definitions < MOST_DEFINITIONS };
}

const ANYTHING: Profile = { kinds: Kind.All };

/** A definition that cannot be read yet, or that begins with itself, might accept anything. */
export function profileOf(node: Node, direction: Direction): Profile {
  const { shape } = node;
  const profiles = (node.profiles ??= []);
  if (profiles[direction]) return profiles[direction];
  profiles[direction] = ANYTHING;
  try {
    const own = shape.family.profile?.(shape, direction);
    const front = own ? undefined : shape.family.front?.(shape, direction);
    return (profiles[direction] = own ?? (front ? profileOf(front, direction) : ANYTHING));
  } catch {
    node.profiles = undefined;
    return ANYTHING;
  }
}

/** As in io-ts, a foreign type is asked about `undefined` or `null` even where they are allowed. */
export function isAskedAboutAbsence({ traits }: Pick<Node, 'traits'>): boolean {
  return (traits & (Trait.AsksForeign | Trait.HasDefault)) === Trait.AsksForeign;
}

/** The same for an absent key, by which time what is behind a `lazy` is known. */
export function isAskedWhenAbsent(node: Node): boolean {
  return isAskedAboutAbsence(node) || isAskedAboutAbsence({ traits: settle(node) });
}
