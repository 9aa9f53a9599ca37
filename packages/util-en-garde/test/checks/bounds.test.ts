import { DateFromISOString, eg, greaterThan, lessThan, max, min } from 'util-en-garde';
import { expect, test } from 'vitest';
import { accepted, issuesFor, messagesFor } from './verdicts.js';

const cases = [
  {
    check: min,
    code: 'min',
    key: 'min',
    passes: [5, 6],
    words: 'at least',
    ofDate: 'no earlier than',
  },
  {
    check: max,
    code: 'max',
    key: 'max',
    passes: [4, 5],
    words: 'at most',
    ofDate: 'no later than',
  },
  {
    check: greaterThan,
    code: 'greater_than',
    key: 'greaterThan',
    passes: [6],
    words: 'greater than',
    ofDate: 'after',
  },
  {
    check: lessThan,
    code: 'less_than',
    key: 'lessThan',
    passes: [4],
    words: 'less than',
    ofDate: 'before',
  },
];

test.each(cases)('$key bounds numbers, bigints and dates', ({ check, passes }) => {
  expect(accepted(eg.number.check(check(5)), [4, 5, 6, NaN])).toEqual(passes);
  expect(accepted(eg.bigint.check(check(5)), [4n, 5n, 6n]).map(Number)).toEqual(passes);
  const dates = [4, 5, 6].map((time) => new Date(time));
  expect(accepted(eg.date.check(check(new Date(5))), dates).map(Number)).toEqual(passes);
});

test.each(cases)('$key reports its code and its bound', ({ check, code, key, words, ofDate }) => {
  expect(issuesFor(eg.number.check(check(5)), NaN)).toMatchObject([
    { code, details: { [key]: 5 }, message: `must be ${words} 5` },
  ]);
  const Moment = eg.date.check(check(new Date(5)));
  expect([4, 6].flatMap((time) => issuesFor(Moment, new Date(time)))).toMatchObject([
    {
      code,
      details: { [key]: new Date(5) },
      message: `must be ${ofDate} 1970-01-01T00:00:00.005Z`,
    },
  ]);
});

test('a bigint bound is exact, and its issue can be written as JSON', () => {
  const Id = eg.bigint.check(max(2n ** 63n - 1n));
  expect(Id.is(2n ** 63n - 1n)).toBe(true);
  const [issue] = issuesFor(Id, 2n ** 63n);
  expect(issue.details).toEqual({ max: 2n ** 63n - 1n });
  expect(JSON.parse(JSON.stringify(issue)).details).toEqual({ max: '9223372036854775807' });
});

test('changing a Date afterwards does not move the bound', () => {
  const bound = new Date('2020-01-01');
  const Recent = DateFromISOString.check(min(bound));
  bound.setTime(0);
  expect(messagesFor(Recent, '2019-12-31')).toEqual([
    'must be no earlier than 2020-01-01T00:00:00.000Z',
  ]);
});

test.each([NaN, new Date(NaN), '5', undefined])('a bound of %s throws when declared', (bound) => {
  expect(() => min(bound)).toThrow('min takes a number, a bigint or a Date');
});
