import type * as t from 'io-ts';
import { boolean, string } from '../builders/primitives.js';
import type { Codec } from '../codec/codec.js';
import { builtIn } from './built-in.js';

// Spelled out, because a pattern in JSON Schema has no flags.
const BOOLEAN = /^(?:[Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee])$/;

/**
 * A boolean from `true` or `false` in any letter case, and from nothing else.
 *
 * @example
 * BooleanFromString.assertDecode('False'); // false
 */
export const BooleanFromString: Codec<t.Type<boolean, string>> = /* @__PURE__ */ builtIn(
  'BooleanFromString',
  string,
  boolean,
  {
    decode: (text, fail) =>
      BOOLEAN.test(text) ? text.length === 4 : fail('must be "true" or "false"'),
    encode: String,
    keywords: { pattern: BOOLEAN },
  },
);
