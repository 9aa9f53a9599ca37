import type * as t from 'io-ts';
import { Codec } from '../codec/codec.js';
import { NODE, nodeOf } from '../engine/node-of.js';
import { expectedOf } from '../issues/expected.js';
import { type Described, unwrap } from '../issues/structure.js';
import { intersection } from './unions.js';

export type Wrapper = 'ExactType' | 'ReadonlyType' | 'RefinementType';

/** An object or a partial, an intersection of them, or any of these inside a wrapper. */
export interface ObjectLike extends t.Any {
  readonly _tag: 'InterfaceType' | 'PartialType' | 'StrictType' | 'IntersectionType' | Wrapper;
}

type Optional<P> = {
  [K in keyof P]: Codec<t.UnionC<[Extract<P[K], t.Mixed>, t.UndefinedC]>>;
} & {};

type Both<A, B> = {
  [K in keyof A | keyof B]: K extends keyof A
    ? K extends keyof B
      ? Codec<t.IntersectionC<[Extract<A[K], t.Mixed>, Extract<B[K], t.Mixed>]>>
      : A[K]
    : B[K & keyof B];
} & {};

type Combined<CS> = CS extends [infer First, ...infer Rest]
  ? Both<Fields<First>, Combined<Rest>>
  : {};

type Fields<C> = C extends { readonly _tag: 'PartialType'; readonly props: infer P }
  ? Optional<P>
  : C extends { readonly _tag: 'IntersectionType'; readonly types: infer CS }
    ? Combined<CS>
    : C extends { readonly _tag: Wrapper; readonly type: infer Inner }
      ? Fields<Inner>
      : C extends { readonly props: infer P }
        ? P
        : never;

/** The fields of an object-like codec, as `eg.object` would take them. */
export type PropsOf<C> = Fields<C> extends infer P extends t.Props ? P : never;

/** Tells a codec from an object of codecs, none of which is a function. */
export function isCodec(value: object): value is t.Any {
  // Asking first spares V8 a slow look-up on each new object of fields.
  return (
    Object.hasOwn(Object(value), 'validate') && typeof (value as t.Any).validate === 'function'
  );
}

export function optional(codec: t.Any): t.Mixed {
  // A foreign type may have an `optional` of its own, which means something else.
  return ((NODE in codec ? codec : new Codec(codec)) as Codec<any>).optional;
}

/** An intersection whose parts `deepExact` has joined shows the fields that it made of them. */
function objectsIn(codec: Described): Described[] {
  const part = unwrap(codec);
  return part._tag === 'IntersectionType' && !part.props ? part.types!.flatMap(objectsIn) : [part];
}

/** The fields of an object-like codec. A key that several parts declare must satisfy them all. */
export function propsOf(codec: t.Any): t.Props {
  const whole: Described = nodeOf(codec).codec;
  if (whole._tag === 'InterfaceType') return whole.props!;
  const fields = new Map<string, t.Mixed>();
  for (const part of new Set(objectsIn(whole))) {
    if (!part.props)
      throw new TypeError(`Expected the codec of an object, received ${expectedOf(part)}`);
    for (const [key, declared] of Object.entries(part.props)) {
      const field = part._tag === 'PartialType' ? optional(declared) : declared;
      const earlier = fields.get(key);
      fields.set(key, earlier && earlier !== field ? intersection([earlier, field]) : field);
    }
  }
  return Object.fromEntries(fields);
}
