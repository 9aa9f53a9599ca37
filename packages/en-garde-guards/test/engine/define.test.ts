import { expect, test } from 'vitest';
import eg from '../../src/index.js';
import { expectVerdicts } from '../expectations.js';

test('optional, nullable and nullish add just what they say, and chain', () => {
  expectVerdicts(eg.string.optional, { accepts: ['', undefined], refuses: [null, 0] });
  expectVerdicts(eg.string.nullable, { accepts: ['', null], refuses: [undefined, 0] });
  for (const guard of [eg.string.nullish, eg.string.optional.nullable]) {
    expectVerdicts(guard, { accepts: ['', null, undefined], refuses: [0] });
  }
});

test('reading a variant again builds nothing', () => {
  expect(eg.string.nullish).toBe(eg.string.nullish);
});

test('a guard works as the callback of filter', () => {
  expect([1, 'a', null, 'b'].filter(eg.string)).toEqual(['a', 'b']);
});

test('a name stays short, however many times its parts repeat', () => {
  let guard = eg.object({});
  for (let level = 0; level < 50; level++) guard = eg.object({ left: guard, right: guard });
  expect(guard.name).toHaveLength(203);
});

test('a guard is a Standard Schema that returns the value itself, or one issue', () => {
  const { version, vendor, validate } = eg.object({ tags: eg.arrayOf(eg.string) })['~standard'];
  const value = { tags: [] };
  expect([version, vendor]).toEqual([1, 'en-garde']);
  expect(validate(value)).toEqual({ value });
  expect(validate(value).value).toBe(value);
  expect(validate({ tags: [1] })).toMatchObject({
    issues: [{ path: ['tags', 0], message: 'expected string, received number' }],
  });
});
