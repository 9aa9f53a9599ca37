import type * as t from 'io-ts';
import { bigint, finite, int, string } from '../builders/primitives.js';
import type { Codec } from '../codec/codec.js';
import { builtIn, cannotEncode } from './built-in.js';

// `[0-9]`, because these reach JSON Schema, and `\d` means more to some of its validators.
const DECIMAL = /^[+-]?(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][+-]?[0-9]+)?$/;
const INTEGER = /^[+-]?[0-9]+$/;
// Reading a bigint takes more than linear time.
const BOUNDED_INTEGER = /^[+-]?[0-9]{1,10000}$/;

const NOT_INTEGER = 'must be a whole number in decimal digits';

function writeNumber(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}

/**
 * A finite number from decimal text, with or without an exponent. It refuses
 * empty text, spaces, hexadecimal and `Infinity`, all of which `Number` takes.
 *
 * @example
 * NumberFromString.assertDecode('-1.5e3'); // -1500
 */
export const NumberFromString: Codec<t.Type<number, string>> = /* @__PURE__ */ builtIn(
  'NumberFromString',
  string,
  finite,
  {
    decode(text, fail) {
      if (!DECIMAL.test(text)) return fail('must be a decimal number');
      const value = Number(text);
      return Number.isFinite(value) ? value : fail('must be within the range of a number');
    },
    encode: (value) =>
      Number.isFinite(value) ? writeNumber(value) : cannotEncode('a number that is not finite'),
    keywords: { pattern: DECIMAL },
  },
);

/**
 * A safe integer from decimal digits. It refuses one that a number would round.
 *
 * @example
 * const Query = eg.object({ page: IntFromString.withDefault(1) });
 * Query.assertDecode({ page: '3' }); // { page: 3 }
 */
export const IntFromString: Codec<t.Type<number, string>> = /* @__PURE__ */ builtIn(
  'IntFromString',
  string,
  int,
  {
    decode(text, fail) {
      if (!INTEGER.test(text)) return fail(NOT_INTEGER);
      const value = Number(text);
      return Number.isSafeInteger(value) ? value : fail('must be within ±9007199254740991');
    },
    encode: (value) =>
      Number.isSafeInteger(value)
        ? writeNumber(value)
        : cannotEncode('a number that is not a safe integer'),
    keywords: { pattern: INTEGER },
  },
);

/**
 * A bigint from up to 10,000 decimal digits.
 *
 * @example
 * BigIntFromString.assertDecode('9007199254740993'); // 9007199254740993n
 */
export const BigIntFromString: Codec<t.Type<bigint, string>> = /* @__PURE__ */ builtIn(
  'BigIntFromString',
  string,
  bigint,
  {
    decode(text, fail) {
      if (BOUNDED_INTEGER.test(text)) return BigInt(text);
      return fail(INTEGER.test(text) ? 'must have at most 10000 digits' : NOT_INTEGER);
    },
    encode(value) {
      const text = String(value);
      return BOUNDED_INTEGER.test(text)
        ? text
        : cannotEncode('anything but a bigint of at most 10000 digits');
    },
    keywords: { pattern: BOUNDED_INTEGER },
  },
);
