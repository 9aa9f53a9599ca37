import type * as t from 'io-ts';
import { Codec } from '../codec/codec.js';
import { childrenOf, type Link, mapChildren, Node } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import type { Shape } from '../engine/shape.js';
import { equivalentOf } from '../io-ts/equivalent.js';
import { isOverride } from '../io-ts/override.js';
import { expectedOf } from '../issues/expected.js';
import { showsKeys } from './outline.js';
import { rebuild } from './rebuild.js';

/** The keys that the objects which share one value leave as they are, such as a union's tag. */
type Kept = readonly string[];

/** One node on the way through a codec. */
export interface Visit {
  readonly node: Node;
  readonly kept: Kept;
  /** Derives a child. One that meets the same value keeps the same keys, unless given others. */
  readonly derive: (child: Node, link: Link, kept?: Kept) => Node;
  /** The shape with its children changed, by default with `derive`. The same one if none is. */
  readonly children: (change?: (child: Node, link: Link) => Node) => Shape;
  /** Throws for a part that cannot be derived. */
  readonly refuse: (reason: string) => never;
}

/** Gives the shape that a node is to have, or another node to stand in its place. */
export type Rule = (visit: Visit) => Shape | Node;

/** Deriving again what has been derived would unroll `eg.lazy(() => derive(...))` without end. */
const applied = /* @__PURE__ */ new WeakMap<Node, readonly Derivation[]>();

/**
 * Applies a rule throughout a codec. A node is derived once however many parents it has, one that
 * needs no change is shared, and what is behind a `lazy` waits until it is reached.
 */
export class Derivation {
  private readonly results = new WeakMap<Node, Map<string, Node>>();

  /** What it makes needs none of the earlier derivations again, apart from those it `undoes`. */
  constructor(
    private readonly name: string,
    private readonly rule: Rule,
    private readonly undoes?: Derivation,
  ) {}

  apply(source: t.Any): any {
    const { codec } = this.derive(nodeOf(source), '', []);
    return 'assertDecode' in codec ? codec : new Codec(codec);
  }

  derive(source: Node, path: string, kept: Kept): Node {
    const node = equivalentOf(source);
    const earlier = applied.get(node) ?? [];
    if (earlier.includes(this)) return node;
    if (!this.results.has(node)) this.results.set(node, new Map());
    const results = this.results.get(node)!;
    const variant = JSON.stringify(kept);
    if (results.has(variant)) return results.get(variant)!;

    const result = this.run(node, path, kept);
    results.set(variant, result);
    if (result !== node && !applied.has(result)) {
      const standing = earlier.filter((other) => other !== this.undoes);
      applied.set(result, kept.length > 0 ? standing : [...standing, this]);
    }
    return result;
  }

  private run(node: Node, path: string, kept: Kept): Node {
    const { shape, codec } = node;
    const visit: Visit = {
      node,
      kept,
      derive: (child, link, others) =>
        this.derive(child, pathTo(link, path), others ?? (link === 'whole' ? kept : [])),
      children(change = visit.derive) {
        const mapped = mapChildren(shape, change);
        const before = childrenOf(shape);
        const isSame = childrenOf(mapped).every((child, index) => child === before[index]);
        return isSame && shape.type !== 'lazy' ? shape : mapped;
      },
      refuse: (reason) => {
        const place = path && ` at ${path.slice(1)}`;
        throw new TypeError(`${this.name} cannot derive ${expectedOf(codec)}${place}: ${reason}`);
      },
    };
    if (shape.type === 'foreign' && showsKeys(codec))
      visit.refuse('it has keys, and a validate function of its own. Declare it with eg');
    const result = this.rule(visit);
    if (result instanceof Node) return result;
    return result === shape
      ? node
      : rebuild(node, withOurRules(result), (part) => visit.derive(part, 'whole'));
  }
}

/** Where io-ts has its own way to merge or to choose, that way goes by the keys as they were. */
function withOurRules(shape: Shape): Shape {
  if (isOverride(shape)) return shape.inner.shape;
  return shape.type === 'intersection' ? { ...shape, merge: undefined } : shape;
}

function pathTo(link: Link, path: string): string {
  if (link === 'whole' || link === 'result') return path;
  return `${path}.${typeof link === 'object' ? link.key : typeof link === 'number' ? link : '*'}`;
}
