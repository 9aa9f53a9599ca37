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
