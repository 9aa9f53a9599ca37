import fc from 'fast-check';
import { BigIntFromString, IntFromString, NumberFromString } from 'util-en-garde';
import { expect, test } from 'vitest';
import { accepted, messagesFor } from '../checks/verdicts.js';

// prettier-ignore
const sloppy = [
  '', ' ', ' 1', '1 ', '1\n', '0x10', '0b1', '0o7', 'Infinity', '-Infinity', 'NaN', '1,000', '1_000', '12px', '1n',
  '-', '--1', '.', '1.', '1e', '١', 1, null, ['1'],
];

test.each([NumberFromString, IntFromString, BigIntFromString])(
  '$name reads only decimal text',
  (codec) => {
    expect(accepted(codec, sloppy)).toEqual([]);
    expect(['0', '-12', '+12', '007'].map(codec.assertDecode).map(Number)).toEqual([0, -12, 12, 7]);
  },
);

test('NumberFromString reads fractions and exponents, and refuses an overflow', () => {
  expect(['1.5', '-.5', '1E3', '2.5e-1'].map(NumberFromString.assertDecode)).toEqual([
    1.5, -0.5, 1000, 0.25,
  ]);
  expect(messagesFor(NumberFromString, '1e999')).toEqual(['must be within the range of a number']);
});

test.each([IntFromString, BigIntFromString])('$name refuses fractions and exponents', (codec) => {
  expect(accepted(codec, ['1.5', '1.0', '1e3'])).toEqual([]);
});

test('IntFromString refuses what a number would round, and BigIntFromString keeps it', () => {
  const texts = ['9007199254740991', '9007199254740992', '9007199254740993', '-9007199254740993'];
  expect(accepted(IntFromString, texts)).toEqual(['9007199254740991']);
  expect(texts.map(BigIntFromString.assertDecode).map(String)).toEqual(texts);
});

test('BigIntFromString stops at 10,000 digits', () => {
  expect(BigIntFromString.assertDecode(`-${'9'.repeat(10_000)}`)).toBe(1n - 10n ** 10_000n);
  expect(messagesFor(BigIntFromString, '9'.repeat(10_001))).toEqual([
    'must have at most 10000 digits',
  ]);
});

test.each([
  [NumberFromString, fc.double({ noNaN: true, noDefaultInfinity: true }), [-0, 1e21, 1e-7, 5e-324]],
  [IntFromString, fc.maxSafeInteger(), [-0]],
  [BigIntFromString, fc.bigInt(), [0n]],
])('$0.name reads back exactly what it writes', (codec, arbitrary, edges) => {
  const values = [...edges, ...fc.sample(arbitrary, { seed: 6, numRuns: 2000 })];
  expect(values.map((value) => codec.assertDecode(codec.encode(value)))).toEqual(values);
});

test.each([
  [NumberFromString, [NaN, Infinity]],
  [IntFromString, [1.5, 2 ** 53, NaN]],
  [BigIntFromString, [10n ** 10_000n]],
])('$0.name throws rather than write what it would refuse', (codec, values) => {
  for (const value of values) expect(() => codec.encode(value)).toThrow('Cannot encode');
});
