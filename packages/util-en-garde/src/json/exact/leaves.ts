import { Kind } from '../../engine/kinds.js';
import type { Shape } from '../../engine/shape.js';
import { Verbatim } from '../verbatim.js';

/** What a codec wants of the source text, as bits. */
export const enum Want {
  Nothing = 0,
  Integer = 1,
  NumberText = 2,
  ValueText = 4,
}

export const VALUE_KINDS: Kind = Kind.All & ~Kind.Undefined;

/** The test on the wire side of `JsonNumberText`, which also identifies it. */
export function isNumberSource(value: unknown): boolean {
  return value instanceof Verbatim || typeof value === 'bigint' || Number.isFinite(value);
}

/** The same for `RawJson`. */
export function isValueSource(value: unknown): boolean {
  return value !== undefined;
}

export function wantOf(shape: Shape): Want {
  if (shape.type !== 'kind' && shape.type !== 'guard') return Want.Nothing;
  if (shape.kinds === Kind.BigInt) return Want.Integer;
  if (shape.type === 'kind') return Want.Nothing;
  if (shape.test === isNumberSource) return Want.NumberText;
  return shape.test === isValueSource ? Want.ValueText : Want.Nothing;
}
