import { define } from '../engine/define.js';
import type { Guard } from '../types.js';

type Literal = string | number | boolean | bigint | symbol | null | undefined;

/**
 * Accepts one value, compared with `===`.
 *
 * @example
 * const isCircle = eg.object({ kind: eg.literal('circle'), radius: eg.number });
 */
export function literal<const T extends Literal>(expected: T): Guard<T> {
  return oneOfLiterals(expected);
}

/**
 * Accepts one of the listed values, compared with `===`.
 *
 * @example
 * const isColor = eg.oneOfLiterals('red', 'blue'); // 'red' | 'blue'
 */
export function oneOfLiterals<const T extends readonly Literal[]>(...values: T): Guard<T[number]> {
  return define(
    values.map((value) =>
      typeof value === 'string'
        ? JSON.stringify(value)
        : typeof value === 'bigint'
          ? `${value}n`
          : String(value),
    ),
    (value) => values.some((one) => one === value),
    undefined,
    values.length,
  );
}

/**
 * Accepts the values of a TypeScript enum or of an object of constants, and not their names.
 *
 * @example
 * enum Level { Low, High }
 * eg.enum(Level)(Level.High); // true
 * eg.enum(Level)('High'); // false
 */
export function enumOf<const E extends Readonly<Record<string, string | number>>>(
  members: E,
): Guard<E[keyof E]>;
export function enumOf(members: Readonly<Record<string, string | number>>): Guard<string | number> {
  // A numeric enum also maps each number back to its name.
  return oneOfLiterals(
    ...Object.keys(members).flatMap((key) =>
      typeof members[key] === 'string' && members[members[key]] === +key ? [] : members[key],
    ),
  );
}
