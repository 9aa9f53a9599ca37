import type { PropsOf } from '../../builders/object-like.js';
import type { WireKeysOf } from '../../builders/wire-keys.js';
import type { Codec } from '../../codec/codec.js';
import type { Plain } from './plain.js';
import type { SnakeCase } from './snake-case.js';

interface Objects<O> {
  nulls: {
    [K in keyof O]:
      | Deep<O[K], 'nulls'>
      | ({} extends Record<K, 1> ? never : {} extends Pick<O, K> ? null : never);
  };
  snake: { [K in keyof O as SnakeCase<K>]: Deep<O[K], 'snake'> };
}

type Change = keyof Objects<{}>;

/** Changes each object in an encoded type. */
type Deep<O, How extends Change> = unknown extends O
  ? O
  : O extends readonly unknown[]
    ? O[number][] extends O
      ? O extends unknown[]
        ? Deep<O[number], How>[]
        : readonly Deep<O[number], How>[]
      : { [K in keyof O]: Deep<O[K], How> }
    : O extends Map<infer Key, infer Item>
      ? Map<Key, Deep<Item, How>>
      : O extends Set<infer Item>
        ? Set<Deep<Item, How>>
        : [Plain<O>] extends [never]
          ? O
          : Objects<O>[How];

/** The encoded type of `nullAsAbsent`, in which each optional key may also be `null`. */
export type WithNulls<O> = Deep<O, 'nulls'>;

/** For a codec whose type shows no structure. It takes any literal key for a declared one. */
type SnakeKeys<O> = Deep<O, 'snake'>;

type Each<O, Item> = { [K in keyof O]: Snake<Item> } & {};

type ByKey<O, Children> = {
  [K in keyof O]: K extends keyof Children ? Snake<Children[K]> : SnakeKeys<O[K]>;
};

type Fields<O, P, Named> = {
  [K in keyof P as K extends keyof Named ? Named[K] & string : K]: P[K];
} extends infer ByWireKey
  ? O extends unknown
    ? {
        [K in keyof O as K extends Named[keyof Named] ? K : SnakeCase<K>]: K extends keyof ByWireKey
          ? Snake<ByWireKey[K]>
          : SnakeKeys<O[K]>;
      }
    : never
  : never;

type AllOf<Parts> = Parts extends [infer First, ...infer Rest]
  ? Snake<First> & AllOf<Rest>
  : unknown;

/** The encoded type of `fromSnakeCase`. It goes by the codec's structure, to tell a record from an object. */
export type Snake<C> = C extends { readonly _O: infer O }
  ? C extends { _tag: 'InterfaceType' | 'PartialType'; props: infer P }
    ? Fields<O, P, WireKeysOf<C>>
    : C extends { _tag: 'ArrayType' | 'ReadonlyArrayType'; type: infer Item }
      ? Each<O, Item>
      : C extends { _tag: 'DictionaryType' }
        ? Each<
            O,
            (C extends Codec<infer Inner> ? Inner : C) extends { codomain: infer Item }
              ? Item
              : never
          >
        : C extends { _tag: 'UnionType'; types: (infer Member)[] }
          ? Snake<Member>
          : C extends { _tag: 'TupleType'; types: infer Parts }
            ? ByKey<O, Parts>
            : [keyof WireKeysOf<C>] extends [never]
              ? Inside<C, O>
              : Fields<O, PropsOf<C>, WireKeysOf<C>>
  : never;

type Inside<C, O> = C extends { _tag: 'IntersectionType'; types: infer Parts }
  ? AllOf<Parts>
  : C extends { _tag: 'ReadonlyType'; type: infer Inner }
    ? Inner extends { _tag: 'InterfaceType' | 'PartialType' | 'ArrayType' | 'DictionaryType' }
      ? Readonly<Snake<Inner>>
      : SnakeKeys<O>
    : C extends { _tag: 'ExactType' | 'RefinementType'; type: infer Inner }
      ? Snake<Inner>
      : SnakeKeys<O>;
