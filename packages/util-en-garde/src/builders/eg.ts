import { array, emptyArray, lenientArray, nonEmptyArray, tuple, tupleWithRest } from './arrays.js';
import { convert, fromGuard, instanceOf } from './custom.js';
import { enumCodec, literal, literals } from './literals.js';
import { brand, matching, newtype, readonly } from './nominal.js';
import { extend, keyOf, omit, partial, pick, required } from './object-algebra.js';
import { exact, exactStrict, object } from './objects.js';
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
import { fullRecord, map, partialRecord, record, set } from './records.js';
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
  string,
  number,
  int,
  finite,
  bigint,
  boolean,
  date,
  null: nullCodec,
  undefined: undefinedCodec,
  void: voidCodec,
  function: functionCodec,
  any,
  unknown,
  never,
  literal,
  literals,
  enum: enumCodec,
  keyOf,
  object,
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
  emptyArray,
  tuple,
  tupleWithRest,
  record,
  partialRecord,
  fullRecord,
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
