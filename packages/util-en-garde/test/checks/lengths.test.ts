import fc from 'fast-check';
import { eg, maxLength, minLength } from 'util-en-garde';
import { expect, test } from 'vitest';
import { issuesFor, messagesFor } from './verdicts.js';

test('a length issue has its code, its limit and a message without the value', () => {
  expect(issuesFor(eg.string.check(minLength(6)), 'abc')).toMatchObject([
    { code: 'min_length', details: { minLength: 6 }, message: 'must have at least 6 characters' },
  ]);
  expect(issuesFor(eg.string.check(maxLength(1)), 'abc')).toMatchObject([
    { code: 'max_length', details: { maxLength: 1 }, message: 'must have at most 1 character' },
  ]);
});

test('arrays, sets and maps count their items', () => {
  const Pair = eg.array(eg.number).check(minLength(2), maxLength(2));
  expect(messagesFor(Pair, [1])).toEqual(['must have at least 2 items']);
  expect(messagesFor(Pair, [1, 2])).toEqual([]);
  expect(messagesFor(Pair, [1, 2, 3])).toEqual(['must have at most 2 items']);
  expect(messagesFor(eg.set(eg.number).check(minLength(1)), new Set())).toEqual([
    'must have at least 1 item',
  ]);
  expect(
    eg
      .map(eg.number, eg.number)
      .check(maxLength(0))
      .is(new Map([[1, 1]])),
  ).toBe(false);
});

test('a character is a code point, and half of a pair counts as one', () => {
  const texts = fc.string({ unit: fc.constantFrom('a', '😀', '\ud83d', '\ude00'), maxLength: 8 });
  fc.assert(
    fc.property(texts, fc.nat(9), (text, limit) => {
      const { length } = Array.from(text);
      expect(eg.string.check(minLength(limit)).is(text)).toBe(length >= limit);
      expect(eg.string.check(maxLength(limit)).is(text)).toBe(length <= limit);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([null, undefined, 5])('%s has no length, and is refused without throwing', (value) => {
  expect(issuesFor(eg.any.check(minLength(0), maxLength(9)), value)).toHaveLength(2);
});

test.each([-1, 1.5, NaN, Infinity, '3'])('a limit of %s throws when declared', (limit) => {
  expect(() => minLength(limit)).toThrow('minLength takes a whole number');
  expect(() => maxLength(limit)).toThrow('maxLength takes a whole number');
});
