import type * as t from 'io-ts';
import type { PropsOf, Wrapper } from '../../builders/object-like.js';
import type { Rename, WireKeysOf } from '../../builders/wire-keys.js';
import type { Codec } from '../../codec/codec.js';
import type { Snake, WithNulls } from './encoded.js';
import type { DeepPartial } from './partial.js';
import type { SnakeCase } from './snake-case.js';

interface Sides<C extends t.Any> {
  partial: t.Type<DeepPartial<C['_A'], C['_O']>, DeepPartial<C['_O'], C['_A']>, C['_I']>;
  nulls: t.Type<C['_A'], WithNulls<C['_O']>, C['_I']>;
  snake: t.Type<C['_A'], Snake<C>, C['_I']>;
}

type How = keyof Sides<t.Any>;

type Each<Children, H extends How> = { [K in keyof Children]: Derived<Children[K], H> } & {};

type Optional<P> = {
  [K in keyof P]: Codec<t.UnionC<[Extract<Derived<P[K], 'partial'>, t.Mixed>, t.UndefinedC]>>;
} & {};

type OrNull<C> = C extends t.Mixed ? Codec<t.UnionC<[C, t.Type<C['_A'], null>]>> : never;

type ReadingNull<P, Tag> = {
  [K in keyof P]: Tag extends 'PartialType'
    ? OrNull<Derived<P[K], 'nulls'>>
    : undefined extends P[K][keyof P[K] & '_O']
      ? OrNull<Derived<P[K], 'nulls'>>
      : Derived<P[K], 'nulls'>;
} & {};

interface Props<P, Tag> {
  partial: Tag extends 'InterfaceType' ? Optional<P> : Each<P, 'partial'>;
  nulls: ReadingNull<P, Tag>;
  snake: Each<P, 'snake'>;
}

type SnakeNames<Key, Named> = {
  readonly [
    K in Extract<Key, string> as K extends keyof Named | SnakeCase<K> ? never : K
  ]: SnakeCase<K>;
} & Named;

type WireKeys<C, H extends How> = H extends 'snake'
  ? SnakeNames<keyof PropsOf<C>, WireKeysOf<C>>
  : WireKeysOf<C>;

/** As much of a derived codec's structure as `eg.pick` and its kin go by. */
type Structure<C, H extends How> = C extends {
  _tag: infer Tag extends 'InterfaceType' | 'PartialType';
  props: infer P;
}
  ? {
      readonly _tag: Tag;
      readonly props: Props<P, Tag>[H];
      readonly _W: WireKeys<C, H>;
    }
  : C extends { _tag: 'IntersectionType'; types: infer Parts }
    ? {
        readonly _tag: 'IntersectionType';
        readonly types: Each<Parts, H>;
        readonly _W: WireKeys<C, H>;
      }
    : C extends { _tag: infer Tag extends Wrapper; type: infer Inner }
      ? { readonly _tag: Tag; readonly type: Derived<Inner, H>; readonly _W: WireKeys<C, H> }
      : unknown;

type Create<C, A> = C extends { create: unknown } ? { create: (value: A) => A } : unknown;

/** The codec that `deepPartial`, `nullAsAbsent` or `fromSnakeCase` makes of `C`. */
export type Derived<C, H extends How> = C extends t.Any
  ? Codec<Sides<C>[H] & Structure<C, H>> & Create<C, Sides<C>[H]['_A']>
  : never;

/** `Names` by the names that the keys have on the wire so far. */
type FromWire<Names, Earlier> = {
  [K in keyof Names as K extends keyof Earlier ? Extract<Earlier[K], string> : K]: Names[K];
};

/** The codec that `renameKeys` makes of `C`. */
export type WithWireKeys<C, Names> = C extends t.Any
  ? Codec<
      t.Type<C['_A'], Rename<C['_O'], FromWire<Names, WireKeysOf<C>>>, C['_I']> &
        Pick<C, keyof C & ('_tag' | 'props' | 'type' | 'types')> & {
          readonly _W: Omit<WireKeysOf<C>, keyof Names> & Names;
        }
    > &
      Create<C, C['_A']>
  : never;
