import { eg, pattern } from 'util-en-garde';
import { expect, test } from 'vitest';
import { accepted, issuesFor } from './verdicts.js';

test('the issue shows the pattern and not the value', () => {
  expect(issuesFor(eg.string.check(pattern(/^\d+$/)), 'secret')).toMatchObject([
    { code: 'pattern', details: { pattern: '^\\d+$' }, message: 'must match /^\\d+$/' },
  ]);
});

test.each([/a/g, /a/y])(
  '%s gives the same answer every time, and is left as it was',
  (expression) => {
    expression.lastIndex = 7;
    expect(accepted(eg.string.check(pattern(expression)), ['a', 'a', 'b', 'a'])).toEqual([
      'a',
      'a',
      'a',
    ]);
    expect(expression.lastIndex).toBe(7);
  },
);

test('flags keep their meaning', () => {
  expect(accepted(eg.string.check(pattern(/a/iy)), ['Ab', 'bA'])).toEqual(['Ab']);
});

test('a string in place of a RegExp throws when declared', () => {
  expect(() => pattern('^a$')).toThrow('pattern takes a RegExp, received string');
});
