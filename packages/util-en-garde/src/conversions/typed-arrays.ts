import type * as t from 'io-ts';
import { array } from '../builders/arrays.js';
import { bigint, int, number } from '../builders/primitives.js';
import { greaterThan, lessThan, max, min } from '../checks/bounds.js';
import { withKeywords } from '../checks/keywords.js';
import type { Codec } from '../codec/codec.js';
import { builtIn } from './built-in.js';
import { viewCodec } from './views.js';

/** The least number that a 32-bit float would round to Infinity. */
const FLOAT32_OVERFLOW = 3.4028235677973366e38;

/** NaN and Infinity pass, because the array holds them as they are. */
function float32(): t.Mixed {
  const above = greaterThan(-FLOAT32_OVERFLOW);
  const below = lessThan(FLOAT32_OVERFLOW);
  return number.check(
    withKeywords(
      (value: number) => (Number.isFinite(value) ? (above(value) ?? below(value)) : undefined),
      { exclusiveMinimum: -FLOAT32_OVERFLOW, exclusiveMaximum: FLOAT32_OVERFLOW },
    ),
  );
}

/** The items that a class of typed array holds without wrapping or clamping them. */
function itemOf(name: string): t.Mixed {
  if (name === 'Float64Array') return number;
  if (name === 'Float32Array') return float32();
  const [, sign, bits] = /^(?:Big)?(Int|Uint)(8|16|32|64)(?:Clamped)?Array$/.exec(name) ?? [];
  if (!bits) throw new TypeError('Expected the class of a typed array, such as Float32Array');
  const count = 2 ** +bits;
  const lowest = sign === 'Int' ? -count / 2 : 0;
  return bits === '64'
    ? bigint.check(min(BigInt(lowest)), max(BigInt(lowest + count) - BigInt(1)))
    : int.check(min(lowest), max(lowest + count - 1));
}

/**
 * A typed array from a plain one. An item that does not fit is an issue at its index, and is
 * never wrapped. The 64-bit integer arrays take bigints. `Float32Array` rounds to its precision.
 *
 * @example
 * typedArray(Int8Array).assertDecode([1, -2]); // new Int8Array([1, -2])
 */
export function typedArray<View extends ArrayBufferView & ArrayLike<number | bigint>>(
  constructor: { readonly prototype: View; new (items: any): unknown },
  name?: string,
): Codec<t.Type<View, View[number][]>> {
  return builtIn(name, array(itemOf(constructor?.name)), viewCodec<View>(constructor.name), {
    decode: (items) => new constructor(items) as View,
    encode: (view) => Array.from(view),
    keepsSize: true,
  });
}
