import { eg, EnGardeAssertionError } from 'util-en-garde';
import { expect } from 'vitest';

/** Each issue as its code and its path, such as `missing address.zip`. */
export function refusals(codec, value): string[] {
  const result = codec.safeDecode(value);
  if (result.success) return [];
  return result.issues.map(({ code, path }) => `${code} ${path.join('.')}`.trim());
}

/** Every way of asking accepts each value, and gives it back by reference. */
export function expectAccepts(codec, ...values): void {
  for (const value of values) {
    expect(refusals(codec, value)).toEqual([]);
    expect(codec.assertDecode(value)).toBe(value);
    expect(codec.decode(value).right).toBe(value);
    expect(codec.is(value)).toBe(true);
  }
}

/** Every way of asking refuses each value. */
export function expectRefuses(codec, ...values): void {
  for (const value of values) {
    expect(codec.safeDecode(value).success).toBe(false);
    expect(codec.decode(value)._tag).toBe('Left');
    expect(() => codec.assertDecode(value)).toThrow(EnGardeAssertionError);
    expect(codec.is(value)).toBe(false);
  }
}

/** The wire form decodes to the value, which passes `is` and encodes back. */
export function expectConverts(codec, wire, value): void {
  expect(codec.assertDecode(wire)).toStrictEqual(value);
  expect(codec.is(value)).toBe(true);
  expect(codec.encode(value)).toStrictEqual(wire);
}

export const ISO = '1970-01-01T00:00:00.000Z';
export const EPOCH = new Date(0);

/** A conversion of our own making: `ISO` on the wire, `EPOCH` in the program. */
export const Instant = eg.convert(
  eg.string,
  eg.date,
  {
    decode: (text, fail) =>
      new Date(text).toJSON() === text ? new Date(text) : fail('must be an instant'),
    encode: (date) => date.toISOString(),
  },
  'Instant',
);
