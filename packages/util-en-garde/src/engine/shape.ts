import type * as t from 'io-ts';
import type { Issue } from '../issues/issue.js';
import type { Kind } from './kinds.js';
import type { Family, Node, Profile } from './node.js';
import type { Direction, Run } from './run.js';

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

/** What `codec.meta` takes. */
export interface Metadata<A = unknown> {
  /** The name under which it is written once, and referred to wherever it is used. */
  readonly id?: string | undefined;
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  /** Decoded values. They are written encoded. */
  readonly examples?: readonly A[] | undefined;
  readonly deprecated?: boolean | undefined;
  readonly readOnly?: boolean | undefined;
  readonly writeOnly?: boolean | undefined;
}

/** A member's position in a union or an intersection as declared, which io-ts contexts show. */
export interface Position {
  readonly index: number;
  readonly node: Node;
}

/** What one member of an intersection made of a value, and the nodes that it used on it. */
export interface Part {
  readonly input: unknown;
  value: any;
  readonly nodes: readonly Node[];
  /** The containers behind those nodes, once merging has needed them. */
  containers?: Node[];
}

export interface FieldName {
  readonly key: string;
  /** The key in the encoded object. */
  readonly wireKey: string;
}

export interface Field extends FieldName {
  readonly node: Node;
  /** Whether `undefined` passes whatever the node says, and gets no default, as in `eg.partial`. */
  readonly isOptional: boolean;
  /** Whether `wireKey` was chosen, even if it is the same as `key`. */
  readonly isRenamed?: boolean;
  /** In an object that stands for an intersection, the parts that declare it, outermost first. */
  readonly via?: readonly Position[];
}

export type UnknownKeys = 'keep' | 'strip' | 'refuse';

export interface Shapes {
  /** Any value of these kinds. */
  kind: { kinds: Kind };
  literal: { value: string | number | boolean };
  /** A value of these kinds that passes a test of ours, which has no side effect. */
  guard: { kinds: Kind; test: (value: any) => unknown; keywords?: Keywords | undefined };
  /** With a node for `unknownKeys`, that node decodes their values. */
  object: {
    fields: readonly Field[];
    unknownKeys: UnknownKeys | Node;
    /** The codec that an issue names for a value that is no object, where that is another. */
    reportsAs?: t.Any | undefined;
  };
  /** An unknown key is one that `key` refuses. */
  record: { key: Node; item: Node; unknownKeys: 'strip' | 'refuse' };
  /** `items` by position, then any number of `rest`. Without `rest`, decoding strips the others. */
  array: {
    items: readonly Node[];
    rest: Node | undefined;
    /** Makes decoding leave out the invalid ones of `rest`. */
    lenient?: { readonly onDrop: ((issues: Issue[]) => void) | undefined } | undefined;
  };
  /** A Map, or without `key` a Set. */
  collection: { key: Node | undefined; item: Node };
  /** The `first` kinds pass before any member is asked. `tag` names the discriminant. */
  union: { members: readonly Node[]; first: Kind; tag: string | undefined };
  /** An unknown key is one that is not `declared`. A sole member has no position in a context. */
  intersection: {
    members: readonly Node[];
    unknownKeys: UnknownKeys;
    declared: readonly FieldName[];
    /** Combines the members' results, in place of the merge at every depth. */
    merge?: ((input: unknown, parts: readonly Part[], run: Run) => unknown) | undefined;
  };
  /** One level of recursion. */
  lazy: { resolve: () => Node };
  /** Decodes with `from`, then with `to`. */
  pipe: { from: Node; to: Node };
  /** Decodes with `from`, then with a function whose result `to` only tests. */
  convert: {
    from: Node;
    to: Node;
    decode: (value: any, fail: (message: string) => any) => unknown;
    /** A one-way conversion has none. */
    encode: ((value: any) => unknown) | undefined;
    /** Whether what `decode` returns is known to pass `to`. */
    isTrusted: boolean;
  };
  /** Maps a decoded value to another that `inner` accepts. */
  normalize: { inner: Node; normalize: (value: any) => unknown };
  /** Rules on the decoded value. */
  check: {
    inner: Node;
    checks: readonly ((value: any) => unknown)[];
    /** Whether later rules rely on these, and so run only once they have passed. */
    narrows?: boolean;
    /** Whether they return promises, and so run after decoding. */
    isAsync?: boolean;
    /** Set by `checkFields`: they run once these fields are valid, even if others are not. */
    keys?: readonly string[];
    /** Decodes those fields, where `inner` is no object of ours and cannot say which were valid. */
    fieldsAlone?: Node | undefined;
    keywords?: Keywords;
  };
  /** Supplies a default for a missing value or a fallback for an invalid one, or takes `null` for missing. */
  recover: {
    inner: Node;
    when: 'missing' | 'invalid' | 'null';
    supply: () => unknown;
    isConstant: boolean;
  };
  annotated: {
    inner: Node;
    /** Words the issues of `inner` itself. */
    message?: string;
    /** Words every issue at or below `inner`. */
    mapMessage?: (issue: Issue) => string | undefined;
    /** What this annotation adds for JSON Schema. */
    metadata?: Metadata | undefined;
    /** The codec that was annotated: `inner`, or an earlier annotation of it. */
    source?: Node;
    limits?: Limits | undefined;
  };
  /** An io-ts type that we did not build. Only its own functions say what it does. */
  foreign: { codec: t.Any; profile?: ((direction: Direction) => Profile) | undefined };
}

export type ShapeType = keyof Shapes;

/** What a builder gives to make a shape of one type. */
export type PartsOf<Type extends ShapeType> = Readonly<Shapes[Type]>;

export type ShapeOf<Type extends ShapeType> = Type extends unknown
  ? { readonly type: Type; readonly family: Family<any> } & PartsOf<Type>
  : never;

/** What a builder records. The function that makes each type is in its family's file in `rules/`. */
export type Shape = ShapeOf<ShapeType>;
