import Decimal from 'decimal.js';
import fc from 'fast-check';
import { eg, multipleOf } from 'util-en-garde';
import { expect, test } from 'vitest';
import { accepted, issuesFor } from './verdicts.js';

test('every price in pence is a multiple of 0.01', () => {
  const prices = Array.from({ length: 20_000 }, (_, pence) => +`${pence - 5000}e-2`);
  expect(prices).toContain(19.99);
  expect(accepted(eg.number.check(multipleOf(0.01)), prices)).toEqual(prices);
});

test('there is no tolerance', () => {
  const near = [19.991, 0.1 + 0.2, 1e-20, 1_000_000_000.005, NaN, Infinity];
  expect(accepted(eg.number.check(multipleOf(0.01)), near)).toEqual([]);
});

test('the verdict is that of decimal arithmetic at every magnitude', () => {
  const Exact = Decimal.clone({ precision: 200 });
  const decimals = (most) =>
    fc
      .tuple(fc.integer({ min: 1, max: most }), fc.integer({ min: -25, max: 6 }))
      .map(([digits, exponent]) => +`${digits}e${exponent}`);
  const verdicts = fc
    .sample(fc.tuple(decimals(1e9), decimals(30)), { seed: 2, numRuns: 3000 })
    .map(([value, step]) => {
      const expected = new Exact(value).mod(step).isZero();
      expect([value, step, eg.number.check(multipleOf(step)).is(-value)]).toEqual([
        value,
        step,
        expected,
      ]);
      return expected;
    });
  expect(new Set(verdicts).size).toBe(2);
});

test('bigints and huge numbers are exact', () => {
  expect(accepted(eg.bigint.check(multipleOf(3n)), [3n ** 50n, 3n ** 50n + 1n])).toEqual([
    3n ** 50n,
  ]);
  expect(accepted(eg.bigint.check(multipleOf(2.5)), [5n, 6n])).toEqual([5n]);
  expect(accepted(eg.number.check(multipleOf(1024)), [2 ** 60, 2 ** 60 + 256])).toEqual([2 ** 60]);
  expect(accepted(eg.number.check(multipleOf(10)), [1e23, 1e308])).toEqual([1e23, 1e308]);
});

test('the issue names the step', () => {
  expect(issuesFor(eg.number.check(multipleOf(0.5)), 0.75)).toMatchObject([
    { code: 'multiple_of', details: { multipleOf: 0.5 }, message: 'must be a multiple of 0.5' },
  ]);
});

test.each([0, -1, NaN, Infinity, 0n, '2'])('a step of %s throws when declared', (step) => {
  expect(() => multipleOf(step)).toThrow('above 0');
});
