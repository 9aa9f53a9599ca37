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

/**
 * `Then` or `Else`. In a generic function, where `Test` is not known yet, it acts as `Else`,
 * whereas a conditional type would be of no use there.
 */
export type If<Test, Then, Else> = ({ yes: Then } & Record<string, Else>)[Test extends true
  ? 'yes'
  : string];
