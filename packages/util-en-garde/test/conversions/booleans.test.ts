import { BooleanFromString } from 'util-en-garde';
import { expect, test } from 'vitest';
import { accepted } from '../checks/verdicts.js';

test('true and false are read in any letter case, and written in lower case', () => {
  const values = ['true', 'TRUE', 'tRuE', 'false', 'False'].map(BooleanFromString.assertDecode);
  expect(values).toEqual([true, true, true, false, false]);
  expect([true, false].map(BooleanFromString.encode)).toEqual(['true', 'false']);
});

test('nothing else is read', () => {
  expect(
    accepted(BooleanFromString, ['', '1', '0', 'yes', 'on', ' true', 'true\n', 'falſe', true]),
  ).toEqual([]);
});
