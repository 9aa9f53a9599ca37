import {
  eg,
  greaterThan,
  lessThan,
  max,
  maxLength,
  min,
  minLength,
  multipleOf,
  pattern,
} from 'util-en-garde';
import { describe, expect, test } from 'vitest';
import { issuesFor } from './verdicts.js';

describe.each([
  ['min', min, 5, 1],
  ['min of a Date', min, new Date(5), new Date(1)],
  ['max', max, 5, 9],
  ['greaterThan', greaterThan, 5, 5],
  ['lessThan', lessThan, 5n, 5n],
  ['minLength', minLength, 2, 'a'],
  ['maxLength', maxLength, 0, ['a']],
  ['multipleOf', multipleOf, 2, 3],
  ['pattern', pattern, /a/, 'b'],
])('%s', (_, make, argument, value) => {
  const issuesBy = (check) => issuesFor(eg.unknown.check(check), value);
  const [standard] = issuesBy(make(argument));

  test.each(['Not so', ''])('the message %j replaces only the message', (message) => {
    expect(issuesBy(make(argument, message))).toEqual([{ ...standard, message }]);
  });

  test('the index that `map` passes is no message', () => {
    expect([argument, argument].map(make).map(issuesBy)).toEqual([[standard], [standard]]);
  });

  test('a message that is no string throws when declared', () => {
    expect(() => make(argument, { message: 'x' })).toThrow('a message string, received object');
  });
});
