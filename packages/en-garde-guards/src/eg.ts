import { arrayOf, tuple } from './builders/arrays.js';
import { guard, refine } from './builders/custom.js';
import { instanceOf, mapOf, setOf } from './builders/instances.js';
import { lazy } from './builders/lazy.js';
import { enumOf, literal, oneOfLiterals } from './builders/literals.js';
import { exact, object } from './builders/objects.js';
import { recordOf } from './builders/records.js';
import { allOf, oneOf } from './builders/unions.js';
import { define } from './engine/define.js';

/**
 * The guards, and the functions that build bigger guards from them.
 *
 * @example
 * const isPerson = eg.object({ name: eg.string, nicknames: eg.arrayOf(eg.string).optional });
 * if (isPerson(value)) console.log(value.name);
 */
export const eg = {
  /**
   * Accepts a string.
   *
   * @example
   * eg.string(''); // true
   */
  string: /* @__PURE__ */ define<string>('string', (value) => typeof value === 'string'),
  /**
   * Accepts a number, `NaN` and `Infinity` included.
   *
   * @example
   * eg.number(1.5); // true
   */
  number: /* @__PURE__ */ define<number>('number', (value) => typeof value === 'number'),
  /**
   * Accepts `true` and `false`.
   *
   * @example
   * eg.boolean(false); // true
   */
  boolean: /* @__PURE__ */ define<boolean>('boolean', (value) => typeof value === 'boolean'),
  /**
   * Accepts a bigint.
   *
   * @example
   * eg.bigint(1n); // true
   */
  bigint: /* @__PURE__ */ define<bigint>('bigint', (value) => typeof value === 'bigint'),
  /**
   * Accepts a symbol.
   *
   * @example
   * eg.symbol(Symbol.iterator); // true
   */
  symbol: /* @__PURE__ */ define<symbol>('symbol', (value) => typeof value === 'symbol'),
  /**
   * Accepts `null`.
   *
   * @example
   * eg.null(null); // true
   */
  null: /* @__PURE__ */ literal(null),
  /**
   * Accepts `undefined`, and so an absent key.
   *
   * @example
   * eg.undefined(undefined); // true
   */
  undefined: /* @__PURE__ */ literal(undefined),
  /**
   * Accepts every value, and an absent key.
   *
   * @example
   * eg.unknown({}); // true
   */
  unknown: /* @__PURE__ */ define<unknown>('unknown', () => true),
  literal,
  oneOfLiterals,
  enum: enumOf,
  instanceOf,
  object,
  exact,
  recordOf,
  arrayOf,
  array: arrayOf,
  tuple,
  setOf,
  mapOf,
  oneOf,
  allOf,
  lazy,
  refine,
  guard,
} as const;
