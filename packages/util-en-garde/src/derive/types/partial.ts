import type { Plain } from './plain.js';

type Literal = string | number | boolean | null | undefined;

type IsLiteral<T> = [T] extends [Literal]
  ? string extends T
    ? false
    : number extends T
      ? false
      : boolean extends T
        ? false
        : true
  : false;

/** The keys under which two members have no literal in common. */
type Separating<M, N> = {
  [K in keyof M & keyof N]-?: [IsLiteral<M[K]>, IsLiteral<N[K]>, M[K] & N[K]] extends [
    true,
    true,
    never,
  ]
    ? K
    : never;
}[keyof M & keyof N];

type IfSole<Key, All = Key> = Key extends unknown ? ([All] extends [Key] ? Key : never) : never;

/** Where two keys would do, the codec goes by their order, which a type does not have. */
type TagOf<M, Others> = Others extends unknown ? IfSole<Separating<M, Others>> : never;

type At<T, K> = T extends unknown ? (K extends keyof T ? T[K] : unknown) : never;

/** The keys that stay as they are: a union's tag, and those of a dictionary. */
type Loosened<M, Tag, Other> = {
  [K in keyof M as K extends Tag ? K : {} extends Record<K, 1> ? K : never]: K extends Tag
    ? M[K]
    : DeepPartial<M[K], At<Other, K>>;
} & {
  [K in keyof M as K extends Tag ? never : {} extends Record<K, 1> ? never : K]?: DeepPartial<
    M[K],
    At<Other, K>
  >;
};

type Members<T, All, Other> = T extends unknown
  ? [Plain<T>] extends [never]
    ? T
    : Loosened<T, TagOf<T, All>, Other> extends infer Both
      ? { [K in keyof Both]: Both[K] }
      : never
  : never;

/** One side of `deepPartial`. If the `Other` side is no object, a conversion keeps this one whole. */
export type DeepPartial<T, Other> = unknown extends T
  ? T
  : unknown extends Other
    ? Members<T, Plain<T>, unknown>
    : [Plain<Other>] extends [never]
      ? T
      : Members<T, Plain<T>, Plain<Other>>;
