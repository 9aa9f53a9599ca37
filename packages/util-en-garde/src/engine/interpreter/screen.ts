import { Kind } from '../kinds.js';
import type { Node } from '../node.js';
import { Trait } from '../traits.js';

// Up to this many, comparing strings is quicker than asking a Set.
const MOST_TEXTS = 4;

/** What a node without effects does with each kind of value, seen through its unions. */
export class Screen {
  declare readonly node: Node;
  /** Values of these kinds pass at once. */
  declare readonly passing: Kind;
  /** Some of the strings that pass. */
  declare readonly texts: readonly string[];
  /** The node that decides on every object. */
  declare readonly object: Node<'object'> | undefined;
  /** Whether undeclared keys make a difference to that. */
  declare readonly isStrict: boolean;
  /** What decides on the items of every array. */
  declare readonly item: Screen | undefined;
  /** What decides on the values of every object, where a record does. */
  declare readonly entry: Screen | undefined;

  constructor(node: Node, allowed: Kind) {
    const texts = reached(node, Kind.String).flatMap(({ shape }) =>
      shape.type === 'literal' ? [shape.value as string] : [],
    );
    const forObjects = soleReached(node, Kind.Object);
    const object = forObjects?.shape.type === 'exact' ? forObjects.shape.inner : forObjects;
    const array = soleReached(node, Kind.Array)?.shape;
    this.node = node;
    this.passing = node.passing | allowed;
    this.texts = texts.length > MOST_TEXTS ? [] : texts;
    this.object = object?.shape.type === 'object' ? (object as Node<'object'>) : undefined;
    this.isStrict = object !== forObjects;
    this.item = array?.type === 'array' ? screenOf(array.item) : undefined;
    this.entry = forObjects?.shape.type === 'record' ? screenOf(forObjects.shape.item) : undefined;
  }
}

/** A node with effects has no screen, since it may run only once and in its turn. */
export function screenOf(node: Node, allowed = Kind.None): Screen | undefined {
  return node.traits & Trait.Effects ? undefined : new Screen(node, allowed);
}

/** The members of a node's unions that could accept a kind of value. */
function reached(node: Node, kind: Kind): Node[] {
  const { shape, kinds } = node;
  if (!(kinds & kind)) return [];
  return shape.type === 'union' ? shape.members.flatMap((member) => reached(member, kind)) : [node];
}

function soleReached(node: Node, kind: Kind): Node | undefined {
  const [sole, rival] = reached(node, kind);
  return rival ? undefined : sole;
}
