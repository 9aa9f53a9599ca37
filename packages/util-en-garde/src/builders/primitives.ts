import type * as t from 'io-ts';
import { build, type Codec } from '../codec/codec.js';
import { Kind } from '../engine/kinds.js';
import type { Keywords } from '../engine/shape.js';

function ofKind(kinds: Kind, name: string, tag: string): any {
  return build({ type: 'kind', kinds }, name, { _tag: `${tag}Type` });
}

/** A codec for the values of some kinds that pass one of our own tests. */
export function guarded(
  kinds: Kind,
  name: string,
  test: (value: any) => unknown,
  keywords?: Keywords,
): any {
  return build({ type: 'guard', kinds, test, keywords }, name);
}

function isValidDate(value: object): boolean {
  try {
    // Unlike `instanceof`, this knows another realm's dates, and refuses a look-alike.
    return !Number.isNaN(Date.prototype.getTime.call(value));
  } catch {
    return false;
  }
}

/**
 * A string.
 *
 * @example
 * eg.string.assertDecode('hello'); // 'hello'
 */
export const string: Codec<t.StringC> = ofKind(Kind.String, 'string', 'String');

/**
 * A number, NaN and Infinity included. `eg.finite` and `eg.int` are stricter.
 *
 * @example
 * eg.number.assertDecode(1.5); // 1.5
 */
export const number: Codec<t.NumberC> = ofKind(Kind.Number, 'number', 'Number');

/**
 * `true` or `false`.
 *
 * @example
 * eg.boolean.is('true'); // false
 */
export const boolean: Codec<t.BooleanC> = ofKind(Kind.Boolean, 'boolean', 'Boolean');

/**
 * A bigint. `parseJson` reads one from the exact digits of a JSON number.
 *
 * @example
 * eg.bigint.is(1n); // true
 */
export const bigint: Codec<t.BigIntC> = ofKind(Kind.BigInt, 'bigint', 'BigInt');

/**
 * `null`. To allow it beside another codec, use `.nullable`.
 *
 * @example
 * eg.null.is(undefined); // false
 */
export const nullCodec: Codec<t.NullC> = ofKind(Kind.Null, 'null', 'Null');

/**
 * `undefined`. To allow it beside another codec, use `.optional`.
 *
 * @example
 * eg.undefined.is(null); // false
 */
export const undefinedCodec: Codec<t.UndefinedC> = ofKind(Kind.Undefined, 'undefined', 'Undefined');

/**
 * `undefined`, typed as `void`: the result of a call that returns nothing.
 *
 * @example
 * eg.void.is(undefined); // true
 */
export const voidCodec: Codec<t.VoidC> = ofKind(Kind.Undefined, 'void', 'Void');

/**
 * Any value, typed as `any`. Prefer `eg.unknown`.
 *
 * @example
 * eg.any.assertDecode({ a: 1 }).a; // 1
 */
export const any: Codec<t.AnyC> = ofKind(Kind.All, 'any', 'Any');

/**
 * Any value, typed as `unknown`. As a property of `eg.object`, its key is optional.
 *
 * @example
 * const Event = eg.object({ type: eg.string, payload: eg.unknown });
 */
export const unknown: Codec<t.UnknownC> = ofKind(Kind.All, 'unknown', 'Unknown');

/**
 * No value at all.
 *
 * @example
 * const WithoutId = eg.object({ id: eg.never.optional });
 */
export const never: Codec<t.NeverC> & {
  // Without these, `any` is not assignable to its parameter, and it would not be a `t.Mixed`.
  encode: t.Encode<any, never>;
  asEncoder(): t.Encoder<any, never>;
} = ofKind(Kind.None, 'never', 'Never');

/**
 * A function. Its parameters and result cannot be checked.
 *
 * @example
 * const Options = eg.object({ onDone: eg.function.optional });
 */
export const functionCodec: Codec<t.FunctionC> = ofKind(Kind.Function, 'Function', 'Function');

/**
 * A safe integer: one that a double holds exactly.
 *
 * @example
 * eg.int.is(2 ** 53); // false
 */
export const int: Codec<t.Type<number>> = guarded(
  Kind.Number,
  'safe integer',
  Number.isSafeInteger,
  {
    type: 'integer',
    minimum: Number.MIN_SAFE_INTEGER,
    maximum: Number.MAX_SAFE_INTEGER,
  },
);

/**
 * A number that is neither NaN nor infinite.
 *
 * @example
 * eg.finite.is(NaN); // false
 */
export const finite: Codec<t.Type<number>> = guarded(
  Kind.Number,
  'finite number',
  Number.isFinite,
  {
    type: 'number',
  },
);

/**
 * A valid `Date`. To read one from a string, use `DateFromISOString`.
 *
 * @example
 * eg.date.is(new Date('never')); // false
 */
export const date: Codec<t.Type<Date>> = guarded(Kind.Object, 'Date', isValidDate);
