// The types of objects whose keys have other names on the wire.
import type * as t from 'io-ts';
import type { Codec } from '../codec/codec.js';
import type { If } from '../codec/inference.js';
import type { ObjectCodec } from '../codec/object-codec.js';
import type { Wrapper } from './object-like.js';

type OfEach<Parts> = Parts extends [infer First, ...infer Rest]
  ? WireKeysOf<First> & OfEach<Rest>
  : {};

/** The names on the wire of an object-like codec's keys. Like `_A`, `_W` exists only as a type. */
export type WireKeysOf<C> = C extends { readonly _tag: infer Tag; readonly types: unknown }
  ? 0 extends 1 & Tag
    ? {}
    : C extends Codec<infer Inner>
      ? Inner extends { readonly _W: infer Names }
        ? Names
        : Inner extends { readonly _tag: 'IntersectionType'; readonly types: infer Parts }
          ? OfEach<Parts>
          : Inner extends { readonly _tag: Wrapper; readonly type: infer Wrapped }
            ? WireKeysOf<Wrapped>
            : {}
      : {}
  : {};

/** Keeps a signature from the codecs that have no renamed key, so that they meet the next one. */
export type IfRenamed<C> = 0 extends 1 & C
  ? never
  : [keyof WireKeysOf<C>] extends [never]
    ? never
    : unknown;

export type Rename<O, Names> = O extends unknown
  ? { [K in keyof O as K extends keyof Names ? Extract<Names[K], string> : K]: O[K] }
  : never;

/** What stands for `ObjectCodec<P>`, whose encoded type cannot have other keys than `P`. */
export type RenamedObject<P, Names> = P extends t.Props
  ? Codec<
      t.InterfaceType<P, ObjectCodec<P>['_A'], Rename<ObjectCodec<P>['_O'], Names>> & {
        readonly _W: Names;
      }
    > & { create: ObjectCodec<P>['create'] }
  : never;

/** An object codec with these fields, and these names on the wire, if there are any. */
export type ObjectWith<P extends t.Props, Names> = If<
  [keyof Names] extends [never] ? false : true,
  RenamedObject<P, Names>,
  ObjectCodec<P>
>;

export type RenamedPartial<P, Names> = P extends t.Props
  ? Codec<
      t.PartialType<P, t.PartialC<P>['_A'], Rename<t.PartialC<P>['_O'], Names>> & {
        readonly _W: Names;
      }
    >
  : never;
