import { array, emptyArray, lenientArray, nonEmptyArray, tuple, tupleWithRest } from './arrays.js';
import { convert, fromGuard, instanceOf } from './custom.js';
import { enumCodec, literal, literals } from './literals.js';
import { brand, matching, newtype, readonly } from './nominal.js';
import { extend, keyOf, omit, partial, pick, required } from './object-algebra.js';
import { exact, exactStrict, object, objectWithRest } from './objects.js';
import {
  any,
  bigint,
  boolean,
  date,
  finite,
  functionCodec,
  int,
  never,
  nullCodec,
  number,
  string,
  undefinedCodec,
  unknown,
  voidCodec,
} from './primitives.js';
import { fullRecord, map, partialRecord, record, set, strictRecord } from './records.js';
import { lazy, recursion } from './recursion.js';
import { fromStandard } from './standard.js';
import { intersection, taggedUnion, union } from './unions.js';

/**
 * The builders. Each is a codec, or makes one out of others.
 *
 * @example
 * const Person = eg.object({ name: eg.string, tags: eg.array(eg.string).optional });
 * Person.assertDecode({ name: 'Ada' }); // { name: 'Ada' }
 */
export const eg = {
  // The build also makes a namespace of this list, so each member must be an imported name.
  // An editor shows a function's own comment at a call, but a value's only if it stands here.
  /**
   * A string.
   *
   * @example
   * eg.string.assertDecode('hello'); // 'hello'
   */
  string,
  /**
   * A number, NaN and Infinity included. `eg.finite` and `eg.int` are stricter.
   *
   * @example
   * eg.number.assertDecode(1.5); // 1.5
   */
  number,
  /**
   * A safe integer: one that a double holds exactly.
   *
   * @example
   * eg.int.is(2 ** 53); // false
   */
  int,
  /**
   * A number that is neither NaN nor infinite.
   *
   * @example
   * eg.finite.is(NaN); // false
   */
  finite,
  /**
   * A bigint. `parseJson` reads one from the exact digits of a JSON number.
   *
   * @example
   * eg.bigint.is(1n); // true
   */
  bigint,
  /**
   * `true` or `false`.
   *
   * @example
   * eg.boolean.is('true'); // false
   */
  boolean,
  /**
   * A valid `Date`. To read one from a string, use `DateFromISOString`.
   *
   * @example
   * eg.date.is(new Date('never')); // false
   */
  date,
  /**
   * `null`. To allow it beside another codec, use `.nullable`.
   *
   * @example
   * eg.null.is(undefined); // false
   */
  null: nullCodec,
  /**
   * `undefined`. To allow it beside another codec, use `.optional`.
   *
   * @example
   * eg.undefined.is(null); // false
   */
  undefined: undefinedCodec,
  /**
   * `undefined`, typed as `void`: the result of a call that returns nothing.
   *
   * @example
   * eg.void.is(undefined); // true
   */
  void: voidCodec,
  /**
   * A function. Its parameters and result cannot be checked.
   *
   * @example
   * const Options = eg.object({ onDone: eg.function.optional });
   */
  function: functionCodec,
  /**
   * Any value, typed as `any`. Prefer `eg.unknown`.
   *
   * @example
   * eg.any.assertDecode({ a: 1 }).a; // 1
   */
  any,
  /**
   * Any value, typed as `unknown`. As a property of `eg.object`, its key is optional.
   *
   * @example
   * const Event = eg.object({ type: eg.string, payload: eg.unknown });
   */
  unknown,
  /**
   * No value at all.
   *
   * @example
   * const WithoutId = eg.object({ id: eg.never.optional });
   */
  never,
  literal,
  literals,
  enum: enumCodec,
  keyOf,
  object,
  objectWithRest,
  partial,
  exact,
  exactStrict,
  pick,
  omit,
  extend,
  required,
  array,
  nonEmptyArray,
  lenientArray,
  /**
   * An array with no items.
   *
   * @example
   * eg.emptyArray.is([1]); // false
   */
  emptyArray,
  tuple,
  tupleWithRest,
  record,
  partialRecord,
  fullRecord,
  strictRecord,
  map,
  set,
  union,
  taggedUnion,
  intersection,
  lazy,
  recursion,
  brand,
  newtype,
  readonly,
  matching,
  convert,
  instanceof: instanceOf,
  fromGuard,
  fromStandard,
};
