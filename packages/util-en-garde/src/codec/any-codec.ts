import type * as t from 'io-ts';
import type { Methods } from './method-types.js';
import type { StandardProps } from './standard-schema.js';

/**
 * Any codec that decodes to `A`, whichever builder made it. `O` is the type that it encodes to.
 *
 * @example
 * function load<A>(codec: AnyCodec<A>, text: string): A {
 *   return codec.assertDecode(JSON.parse(text));
 * }
 * load(eg.object({ at: DateFromISOString }), '{"at":"2024-01-01T00:00:00Z"}').at.getTime();
 */
export interface AnyCodec<A = any, O = unknown> extends Omit<
  Methods<A, any, t.Mixed, AnyCodec<A, O>>,
  'optional' | 'nullable' | 'nullish' | 'withDefault' | 'withFallback'
> {
  readonly _O: O;
  readonly encode: t.Encode<A, O>;
  readonly '~standard': StandardProps<O, A>;
  // A `Codec` type records how it was built, so these must not return one.
  readonly optional: AnyCodec<A | undefined, O | undefined>;
  readonly nullable: AnyCodec<A | null, O | null>;
  readonly nullish: AnyCodec<A | null | undefined, O | null | undefined>;
  withDefault(
    value: Exclude<A, undefined> | (() => Exclude<A, undefined>),
  ): AnyCodec<Exclude<A, undefined>, O | undefined>;
  withFallback(value: A | (() => A)): AnyCodec<A, O>;
}
