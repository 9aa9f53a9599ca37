import type * as t from 'io-ts';
import { convert } from '../builders/custom.js';
import type { SelfDescribing } from '../checks/keywords.js';
import type { Codec } from '../codec/codec.js';

type Functions<From, A> = Parameters<typeof convert<t.Type<From>, t.Type<A>>>[2];

/** The `fail` that a conversion's `decode` is given. */
export type Fail = Parameters<Functions<unknown, unknown>['decode']>[1];

/** One of our conversions. What its `decode` returns always passes `to`, so it is trusted. */
export function builtIn<From, Wire, A>(
  name: string | undefined,
  from: t.Type<From, Wire>,
  to: t.Type<A, any>,
  { decode, encode, ...description }: Functions<From, A> & SelfDescribing,
): Codec<t.Type<A, Wire>> {
  Object.assign(decode, description, { isTrusted: true });
  return convert(from, to, { decode, encode }, name);
}

/** Stops `encode` from writing what `decode` would refuse. */
export function cannotEncode(what: string): never {
  throw new RangeError(`Cannot encode ${what}`);
}
