import type { Json } from './json.js';

/** A set of the kinds of JSON value, as bits. */
export type Kinds = number;

export const Kind = {
  Null: 1,
  Boolean: 2,
  Integer: 4,
  Fraction: 8,
  Number: 12,
  String: 16,
  Array: 32,
  Object: 64,
  NotNull: 126,
  Any: 127,
} as const;

export const KINDS_BY_TYPE: ReadonlyMap<unknown, Kinds> = new Map<unknown, Kinds>([
  ['null', Kind.Null],
  // What YAML makes of `type: [string, null]`.
  [null, Kind.Null],
  ['boolean', Kind.Boolean],
  ['integer', Kind.Integer],
  ['number', Kind.Number],
  ['string', Kind.String],
  ['array', Kind.Array],
  ['object', Kind.Object],
]);

export function kindOf(value: Json): Kinds {
  if (value === null) return Kind.Null;
  if (typeof value === 'number') return Number.isInteger(value) ? Kind.Integer : Kind.Fraction;
  return KINDS_BY_TYPE.get(Array.isArray(value) ? 'array' : typeof value)!;
}

export function kindsOfValues(values: readonly Json[]): Kinds {
  return values.reduce<Kinds>((kinds, value) => kinds | kindOf(value), 0);
}
