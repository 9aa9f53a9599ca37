import type * as t from 'io-ts';
import type { Issue } from '../issues/issue.js';
import type { Kind } from './kinds.js';
import type { Node } from './node.js';

export interface Field {
  readonly key: string;
  readonly node: Node;
}

/** JSON Schema keywords that say on the wire what a function tests. */
export type Keywords = Readonly<Record<string, unknown>>;

/**
 * The limits of `codec.withLimits`.
 *
 * @example
 * const generous: Limits = { maxDepth: 2000, maxIssues: 50_000 };
 */
export interface Limits {
  /** Levels of recursion before a `too_deep` issue. 1,000 by default. */
  readonly maxDepth?: number | undefined;
  /** Issues before decoding stops with `too_many_issues`. 1,000 by default. */
  readonly maxIssues?: number | undefined;
}

interface Shapes {
  /** Any value of these kinds. */
  kind: { kinds: Kind };
  literal: { value: string | number | boolean };
  /** A value of these kinds that passes a test of ours, which has no side effect. */
  guard: { kinds: Kind; test: (value: any) => unknown; keywords?: Keywords | undefined };
  /** Unknown keys pass through. In a `partial` object every field may be `undefined`. */
  object: { fields: readonly Field[]; partial: boolean };
  /** Refuses the keys that are not listed when `strict`, and otherwise strips them. */
  exact: { inner: Node; keys: ReadonlySet<string>; strict: boolean };
  /** Drops the keys that `key` refuses. */
  record: { key: Node; item: Node };
  /** With `onDrop`, decoding leaves out invalid items. */
  array: { item: Node; onDrop?: (issues: Issue[]) => void };
  /** Without `rest`, decoding strips extra items. */
  tuple: { items: readonly Node[]; rest?: Node | undefined };
  /** A Map, or without `key` a Set. */
  collection: { key?: Node; item: Node };
  /** The kinds in `keeps` are accepted before any member is asked. `tag` names the discriminant. */
  union: { members: readonly Node[]; keeps?: Kind; tag?: string | undefined };
  intersection: { members: readonly Node[] };
  /** One level of recursion. */
  lazy: { resolve: () => Node };
  /** Decodes with `from`, then with `to`. */
  pipe: { from: Node; to: Node };
  /** Decodes with `from`, then with a function whose result `to` only tests. */
  convert: {
    from: Node;
    to: Node;
    decode: (value: any, fail: (message: string) => any) => unknown;
    encode: (value: any) => unknown;
    /** Whether what `decode` returns is known to pass `to`. */
    isTrusted?: boolean;
  };
  /**
   * Rules on the decoded value. Later checks rely on one that `narrows` the type.
   * With `subset`, an object shape, the rules run as soon as its fields are valid.
   */
  check: {
    inner: Node;
    checks: readonly ((value: any) => unknown)[];
    narrows?: boolean;
    subset?: Node;
    keywords?: Keywords;
  };
  /** Supplies a value for one that is missing, or for any invalid one. */
  recover: { inner: Node; when: 'missing' | 'invalid'; supply: () => unknown; isConstant: boolean };
  annotated: { inner: Node; message?: string; description?: string; limits?: Limits | undefined };
  /** An io-ts type that we did not build. Only its own functions say what it does. */
  foreign: { codec: t.Any };
}

export type ShapeOf<Type extends keyof Shapes> = Type extends unknown
  ? Readonly<{ type: Type } & Shapes[Type]>
  : never;

/** What a builder records. Every reader of codecs is a `switch` on `type`. */
export type Shape = ShapeOf<keyof Shapes>;

/** The nodes directly inside a shape. What is behind a `lazy` is not among them. */
export function childrenOf(shape: Shape): readonly Node[] {
  switch (shape.type) {
    case 'object':
      return shape.fields.map(({ node }) => node);
    case 'array':
    case 'record':
    case 'collection':
      return 'key' in shape ? [shape.key, shape.item] : [shape.item];
    case 'tuple':
      return shape.rest ? [...shape.items, shape.rest] : shape.items;
    case 'union':
    case 'intersection':
      return shape.members;
    case 'pipe':
    case 'convert':
      return [shape.from, shape.to];
    case 'exact':
    case 'check':
    case 'recover':
    case 'annotated':
      return [shape.inner];
    case 'kind':
    case 'literal':
    case 'guard':
    case 'lazy':
    case 'foreign':
      return [];
  }
}
