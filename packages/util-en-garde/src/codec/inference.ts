import type * as t from 'io-ts';

/**
 * The type that a codec decodes to.
 *
 * @example
 * const Person = eg.object({ name: eg.string, born: DateFromISOString.optional });
 * type Person = TypeFromCodec<typeof Person>; // { name: string; born?: Date | undefined }
 */
export type TypeFromCodec<C extends t.Any> = C['_A'];

/**
 * The type that a codec encodes to: the data as it travels.
 *
 * @example
 * const Person = eg.object({ born: DateFromISOString });
 * type Wire = OutputFromCodec<typeof Person>; // { born: string }
 */
export type OutputFromCodec<C extends t.Any> = C['_O'];

/**
 * The type that a codec's `decode` takes. It is `unknown` for all but the
 * custom codecs that start from something narrower.
 *
 * @example
 * type Input = InputFromCodec<typeof eg.string>; // unknown
 */
export type InputFromCodec<C extends t.Any> = C['_I'];

/** Where an io-ts type keeps its decoded and its encoded type. */
export type Side = '_A' | '_O';

type RequiredKey<P extends t.Props, S extends Side> = {
  [K in keyof P]: undefined extends P[K][S] ? never : K;
}[keyof P];

type UnlessAny<X> = X extends unknown ? (0 extends 1 & X ? unknown : X) : never;

// Only the `?` modifiers of this type are used. Its last part is `unknown` for every concrete
// `P`. While `P` is generic, the checker goes by the part's constraint, which has the keys of
// `P` as required, so that a generic function can use the fields of the codec that it builds.
type Modifiers<P, Required extends keyof P> = Partial<P> &
  Pick<P, Required> &
  UnlessAny<[Required] extends [PropertyKey] ? any : P>;

/** One side of an object codec. A key whose type admits `undefined` is optional. */
export type ObjectOf<P extends t.Props, S extends Side> = {
  -readonly [K in keyof Modifiers<P, RequiredKey<P, S>>]: P[K & keyof P][S];
} & {};
