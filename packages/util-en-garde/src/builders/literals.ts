import type * as t from 'io-ts';
import { requireArgument } from '../codec/arguments.js';
import { nodeOf } from '../engine/node-of.js';
import { showTag } from '../codec/assemble.js';
import { build, Codec } from '../codec/codec.js';
import { derive } from '../codec/methods.js';
import type { ValueOf } from '../codec/type-helpers.js';
import { Kind, kindOf } from '../engine/kinds.js';
import { literalShape } from '../engine/rules/leaves.js';
import { nullCodec } from './primitives.js';
import { anyOf } from './unions.js';

/**
 * Exactly one string, number or boolean.
 *
 * @example
 * const Circle = eg.object({ kind: eg.literal('circle'), radius: eg.number });
 */
export function literal<V extends string | number | boolean>(
  value: V,
  name?: string,
): Codec<t.LiteralC<V>> {
  requireArgument(
    !!(kindOf(value) & (Kind.String | Kind.Number | Kind.Boolean)),
    value,
    'a string, number or boolean',
  );
  const makeName = (): string =>
    typeof value === 'string' ? JSON.stringify(value) : String(value);
  return showTag(build(literalShape(value), name ?? makeName, { value }), 'LiteralType');
}

export function oneOf(values: readonly (string | number | boolean | null)[]): any {
  return anyOf(values.map((value) => (value === null ? nullCodec : literal(value))));
}

/**
 * One of several literals. A wrong value is one issue that lists them. `.values` has them too.
 *
 * @example
 * const Color = eg.literals('red', 'blue');
 * type Color = TypeFromCodec<typeof Color>; // 'red' | 'blue'
 */
export function literals<V extends readonly (string | number | boolean | null)[]>(
  ...values: V
  // `values` is optional and may be any array, so that codecs of the same literals stand for each other.
): Codec<t.Type<V[number]> & { readonly values?: Readonly<V> | readonly V[number][] }> {
  // The codec of one literal, or of none, may be shared, so a copy takes the values.
  const codec = oneOf(values);
  const own = values.length > 1 ? codec : derive(Codec.prototype, codec, nodeOf(codec).shape);
  return Object.assign(own, { values: Object.freeze(values) });
}

/**
 * A value of a TypeScript enum, or of an object used as one. A member's name is not a value.
 *
 * @example
 * enum Level { Low, High }
 * eg.enum(Level).is(1); // true
 * eg.enum(Level).is('High'); // false
 */
export function enumCodec<Enum extends { [key: string]: string | number }>(
  members: Enum,
): Codec<t.LiteralType<ValueOf<Enum>>> {
  // A numeric member `Low = 0` also has the entry `'0': 'Low'`.
  const isReverse = ([key, value]: [string, string | number]): boolean =>
    typeof value === 'string' && typeof members[value] === 'number' && `${members[value]}` === key;
  const entries = Object.entries(members).filter((entry) => !isReverse(entry));
  return oneOf([...new Set(entries.map(([, value]) => value))]);
}
