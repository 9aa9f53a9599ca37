import { write } from '../engine/properties.js';
import type { ShapeOf } from '../engine/shape.js';

/** Turns a default or a fallback into a function that never gives the same object twice. */
export function supplyOf(given: unknown): Pick<ShapeOf<'recover'>, 'supply' | 'isConstant'> {
  if (typeof given === 'function') return { supply: given as () => unknown, isConstant: false };
  const kept = copyOf(given);
  return { supply: () => copyOf(kept), isConstant: true };
}

function copyOf(value: any): any {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  const Class = value.constructor;
  if (value instanceof Map || value instanceof Set) return new Class(copyOf([...value]));
  if (value instanceof Date || value instanceof URL) return new Class(value);
  if (ArrayBuffer.isView(value) && 'slice' in value) return Class.from(value);
  const prototype = Object.getPrototypeOf(value);
  if (prototype && Object.getPrototypeOf(prototype)) {
    throw new TypeError(
      'A class instance cannot be copied for each result. Pass a function that makes one',
    );
  }
  const copy = Object.create(prototype);
  for (const key of Object.keys(value)) write(copy, key, copyOf(value[key]));
  return copy;
}
