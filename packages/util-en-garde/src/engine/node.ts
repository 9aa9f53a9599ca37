import type * as t from 'io-ts';
import type { Fault } from '../issues/fault.js';
import { Kind } from './kinds.js';
import type { Direction, Runner } from './run.js';
import type { Field, Shape, ShapeOf, ShapeType } from './shape.js';

/** Facts about a shape and everything inside it. */
export const enum Trait {
  None = 0,
  /** Decoding may give another value than it got. */
  Changes = 1 << 0,
  /** Decoding a value that is decoded already may change it again, or refuse it. */
  Converts = 1 << 1,
  /** Encoding may give another value than it got. */
  Encodes = 1 << 2,
  /** It calls a user's function or edits issues, so it runs once and in its turn. */
  HasEffects = 1 << 3,
  /** Something inside has to be told its place in the input. */
  NeedsPlace = 1 << 4,
  Recurses = 1 << 5,
  /** It holds an asynchronous check. */
  Awaits = 1 << 6,
  /** It holds a conversion that cannot be reversed. */
  OneWay = 1 << 7,
  /** It holds a key that has another name on the wire, or that is left out for being `null`. */
  Rekeys = 1 << 8,
  /** It holds a pipe, whose first codec `is` does not ask. */
  Pipes = 1 << 9,
  /** It may defer work before a pipe or a conversion, where `is` does not look. */
  DefersEarly = 1 << 10,
  /** The traits above are also those of a container. Those below stop at one. */
  Inherited = (1 << 11) - 1,
  /** It has a default or a fallback for `undefined`. */
  HasDefault = 1 << 11,
  /** It shows `undefined` to a foreign type, which may turn it into something else. */
  AsksForeign = 1 << 12,
  /** Where it decodes a key's `null` to `undefined`, the key is left out. */
  Erases = 1 << 13,
}

/** What a node might accept in one direction. It refuses everything else. */
export interface Profile {
  readonly kinds: Kind;
  readonly literals?: readonly unknown[] | undefined;
  /** For each key of an object that it holds to a set of literals, that set. */
  readonly tags?: ReadonlyMap<string, readonly unknown[]>;
  /** The keys that it declares for every object. */
  readonly keys?: readonly string[];
}

/**
 * What a child is given: the `whole` value of its parent, the `result` of an earlier child, any
 * `key` or `item` of a container, the item at an index, or a field.
 */
export type Link = 'whole' | 'result' | 'key' | 'item' | number | Field;

/** All that the engine knows of one type of shape. */
export interface Family<Type extends ShapeType> {
  /** What to replace in the shape so that it has other children. */
  mapChildren?(shape: ShapeOf<Type>, change: (child: Node, link: Link) => Node): object;
  traits?(shape: ShapeOf<Type>): Trait;
  /** The kinds that it is sure to accept unchanged. */
  passingKinds?(shape: ShapeOf<Type>): Kind;
  /** For a wrapper, the child that meets the value first, and whose profile it then has. */
  front?(shape: ShapeOf<Type>, direction: Direction): Node | undefined;
  profile?(shape: ShapeOf<Type>, direction: Direction): Profile;
  /** By direction. They define the behaviour; the compiler only speeds it up. */
  readonly runners: readonly Runner[];
}

/** A codec as the engine sees it: its shape, the facts known of it, and its runners. */
export class Node<Type extends ShapeType = ShapeType> {
  declare readonly shape: ShapeOf<Type>;
  /** The codec that contexts and issues name. */
  declare readonly codec: t.Any;
  /** Itself, or the node of which the compiler made it a copy. */
  declare readonly original: Node;
  /** It accepts these kinds unchanged, so its parent need not ask. */
  declare readonly passingKinds: Kind;
  /** Known when it is declared, so without the traits of what is behind a `lazy`. */
  declare readonly traits: Trait;
  /** With them, or -1 until `hasTrait` has looked. */
  declare allTraits: number;
  /** Its family's, until the compiler replaces them. */
  declare runners: readonly Runner[];
  /** How much work it has done, or -1 once it needs no more watching. */
  declare heat: number;
  /** By direction, what its runner has worked out. */
  declare plans: unknown[] | undefined;
  declare profiles: Profile[] | undefined;
  /** The fault that it gives any value of the wrong kind, to copy from. */
  declare mismatch: Fault | undefined;
  /** The codec's own functions, to notice when a subclass has replaced one. */
  declare is: unknown;
  declare validate: unknown;
  declare encode: unknown;

  constructor(shape: Shape, codec: t.Any, original?: Node) {
    const { family } = shape;
    this.shape = shape as ShapeOf<Type>;
    this.codec = codec;
    this.original = original ?? (this as Node<any>);
    this.passingKinds = family.passingKinds?.(shape) ?? Kind.None;
    this.traits = family.traits?.(shape) ?? Trait.None;
    this.allTraits = this.traits & Trait.Recurses ? -1 : this.traits;
    this.runners = family.runners;
    this.heat = 0;
    this.plans = this.profiles = this.mismatch = this.is = this.validate = this.encode = undefined;
  }
}

/** A shape like this one, with other children. What is behind a `lazy` changes when it is reached. */
export function mapChildren<S extends Shape>(
  shape: S,
  change: (child: Node, link: Link) => Node,
): S {
  return { ...shape, ...shape.family.mapChildren?.(shape, change) };
}

/** The nodes directly inside a shape. What is behind a `lazy` is not among them. */
export function childrenOf(shape: Shape, isWanted?: (link: Link) => boolean): Node[] {
  const children: Node[] = [];
  shape.family.mapChildren?.(shape, (child, link) => {
    if (isWanted?.(link) ?? true) children.push(child);
    return child;
  });
  return children;
}

/** What a runner works out once for each direction, when it first needs it. */
export function planned<N extends Node<any>, Plan>(
  make: (node: N, direction: Direction) => Plan,
): typeof make {
  return (node, direction) => ((node.plans ??= [])[direction] ??= make(node, direction)) as Plan;
}
