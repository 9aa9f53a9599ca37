import type { Shape } from './shape.js';

/** The kinds of value, as bits, so that one `&` tests a value against a set of them. */
export const enum Kind {
  None = 0,
  String = 1,
  Number = 2,
  Boolean = 4,
  Null = 8,
  Undefined = 16,
  /** Neither an array nor `null`. */
  Object = 32,
  Array = 64,
  BigInt = 128,
  Function = 256,
  Symbol = 512,
  All = 1023,
}

// Comparisons, because a `switch (typeof value)` makes V8 build the string.
export function kindOf(value: unknown): Kind {
  if (typeof value === 'string') return Kind.String;
  if (typeof value === 'number') return Kind.Number;
  if (typeof value === 'object') {
    return value === null ? Kind.Null : Array.isArray(value) ? Kind.Array : Kind.Object;
  }
  if (typeof value === 'boolean') return Kind.Boolean;
  if (value === undefined) return Kind.Undefined;
  if (typeof value === 'bigint') return Kind.BigInt;
  return typeof value === 'function' ? Kind.Function : Kind.Symbol;
}

/** The kinds that a shape might accept in any direction, as far as is known when it is declared. */
export function kindsOf(shape: Shape): Kind {
  switch (shape.type) {
    case 'literal':
      return kindOf(shape.value);
    case 'object':
    case 'record':
    case 'collection':
      return Kind.Object;
    case 'array':
    case 'tuple':
      return Kind.Array;
    case 'union':
      return shape.members.reduce<number>((all, { kinds }) => all | kinds, 0);
    case 'kind':
    case 'guard':
      return shape.kinds;
    case 'exact':
    case 'check':
    case 'annotated':
      return shape.inner.kinds;
    default:
      return Kind.All;
  }
}

/** The kinds that a shape is sure to accept unchanged. */
export function passingKindsOf(shape: Shape): Kind {
  if (shape.type === 'kind') return shape.kinds;
  if (shape.type === 'annotated') return shape.inner.passing;
  if (shape.type !== 'union') return Kind.None;
  let passing: number = shape.keeps ?? Kind.None;
  let claimed = 0;
  for (let position = 0; position < shape.members.length; position++) {
    const member = shape.members[position];
    passing |= member.passing & ~claimed;
    claimed |= member.kinds;
  }
  return passing;
}
