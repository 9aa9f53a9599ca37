import * as t from 'io-ts';
import { build, type Codec } from '../codec/codec.js';
import { testOwn } from '../codec/create.js';
import { classOf } from '../codec/io-ts-class.js';
import { gate } from '../codec/methods.js';
import { orThrow } from '../codec/results.js';
import { nodeOf } from '../engine/node-of.js';
import { annotatedShape } from '../engine/rules/annotations.js';

/**
 * A base codec with a predicate and a name that the type remembers. A branded
 * value is still its base type; for one that is not, see `eg.newtype`.
 *
 * @example
 * const Positive = eg.brand('Positive', eg.number, (n) => n > 0);
 * const price: number = Positive.assertDecode(3);
 */
export function brand<Name extends string, Base extends t.Any>(
  name: Name,
  base: Base,
  predicate: (value: Base['_A']) => boolean,
): Codec<t.BrandC<Base, { [N in Name]: symbol }>> {
  const shape = gate(nodeOf(base), predicate, { code: 'type' });
  return build(
    shape,
    name,
    { _tag: 'RefinementType', type: base, predicate },
    classOf(base) && t.RefinementType,
  );
}

/**
 * A type that is its carrier at run time and nothing like it to the compiler.
 * It is compatible with the `Newtype` of newtype-ts.
 *
 * @example
 * interface Pence extends Newtype<{ readonly Pence: unique symbol }, number> {}
 */
export interface Newtype<URI, A> {
  readonly _URI: URI;
  readonly _A: A;
}

/**
 * The codec of a newtype, with the two ways between it and its carrier.
 *
 * @example
 * interface Pence extends Newtype<{ readonly Pence: unique symbol }, number> {}
 * const Pence: NewtypeCodec<Pence> = eg.newtype<Pence>(eg.int);
 */
export interface NewtypeCodec<N extends Newtype<any, any>, O = N['_A']> extends Codec<
  t.Type<N, O>
> {
  /**
   * Types a carrier value as the newtype. It throws if the carrier codec refuses the value.
   *
   * @example
   * interface Pence extends Newtype<{ readonly Pence: unique symbol }, number> {}
   * const price: Pence = eg.newtype<Pence>(eg.int).wrap(250);
   */
  readonly wrap: (value: N['_A']) => N;
  /**
   * Types a value of the newtype as its carrier.
   *
   * @example
   * interface Pence extends Newtype<{ readonly Pence: unique symbol }, number> {}
   * const toPounds = (price: Pence) => eg.newtype<Pence>(eg.int).unwrap(price) / 100;
   */
  readonly unwrap: (value: N) => N['_A'];
}

/**
 * A codec for a `Newtype`. If the carrier converts, give its encoded type second.
 *
 * @example
 * interface Pence extends Newtype<{ readonly Pence: unique symbol }, number> {}
 * const Pence = eg.newtype<Pence>(eg.int);
 * Pence.unwrap(Pence.assertDecode(250)) + 1; // 251
 */
export function newtype<N extends Newtype<any, any>, O = N['_A']>(
  carrier: t.Type<N['_A'], O, unknown>,
  name?: string,
): NewtypeCodec<N, O> {
  const inner = nodeOf(carrier);
  return Object.assign(build(annotatedShape({ inner }), name ?? (() => carrier.name)), {
    wrap: (value: unknown) => orThrow(inner, value, testOwn(inner, value)),
    unwrap: (value: unknown) => value,
  });
}

type ReadonlyOf<A> = unknown extends A
  ? A
  : A extends Map<infer K, infer V>
    ? ReadonlyMap<K, V>
    : A extends Set<infer Item>
      ? ReadonlySet<Item>
      : A extends string | number | boolean | bigint | symbol | Date | Function
        ? A
        : Readonly<A>;

/**
 * Types the decoded value as read-only, one level deep. It freezes nothing.
 *
 * @example
 * const Tags = eg.readonly(eg.array(eg.string));
 * type Tags = TypeFromCodec<typeof Tags>; // readonly string[]
 */
export function readonly<C extends t.Any>(
  codec: C,
  name?: string,
): Codec<t.ReadonlyType<C, ReadonlyOf<C['_A']>, ReadonlyOf<C['_O']>, C['_I']>> {
  const makeName = (): string => `Readonly<${codec.name}>`;
  return build(annotatedShape({ inner: nodeOf(codec) }), name ?? makeName, {
    _tag: 'ReadonlyType',
    type: codec,
  });
}

type Identical<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** Writes intersections out flat, at every depth. */
type Flat<A> = A extends string | number | boolean | bigint | symbol | Function | Date
  ? A
  : 0 extends 1 & A
    ? any
    : A extends object
      ? { [K in keyof A]: Flat<A[K]> }
      : A;

type Matches<A, T> =
  Identical<A, T> extends true
    ? unknown
    : Identical<Flat<A>, Flat<T>> extends true
      ? unknown
      : { readonly 'the codec must decode to exactly': T };

/**
 * Returns a codec as it is, and compiles only if its type is exactly `T`, optional keys included.
 *
 * @example
 * interface User { id: number; name?: string | undefined }
 * const User = eg.matching<User>()(eg.object({ id: eg.number, name: eg.string.optional }));
 */
export function matching<T>(): <C extends t.Any>(codec: C & Matches<C['_A'], T>) => C {
  return (codec) => codec;
}
