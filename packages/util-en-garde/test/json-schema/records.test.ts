import fc from 'fast-check';
import { eg, greaterThan, lessThan, min, minLength, multipleOf, t, uuid } from 'util-en-garde';
import { expect, test } from 'vitest';
import { validatorOf } from './validators.js';

const SPELLINGS =
  '0 -0 01 1.0 1. .5 +1 1e3 1e21 1E+21 1e+20 1e-6 0.0000001 1.0e-7 NaN Infinity -Infinity -NaN'.split(
    ' ',
  );

test.each([
  eg.number,
  eg.finite,
  t.Int,
  eg.number.check(greaterThan(0)),
  eg.number.check(min(0)),
  eg.int.check(min(-3), lessThan(9), multipleOf(2)),
])('the keys of $name are the numbers as JavaScript writes them', (domain) => {
  const codecs = [eg.record(domain, eg.string), eg.strictRecord(domain, eg.number)];
  const numbers = fc.oneof(fc.double(), fc.integer(), fc.double({ min: 1e-8, max: 100 }));
  const keys = [...SPELLINGS, ...fc.sample(numbers, { seed: 3, numRuns: 600 }).map(String)];
  for (const codec of codecs) {
    const validate = validatorOf(codec, 'draft-2020-12');
    const records = keys.map((key) => ({ [key]: 1 }));
    expect(records.filter((each) => validate(each) !== codec.safeDecode(each).success)).toEqual([]);
  }
});

test.each([
  ['literals that no key spells', eg.literals('a', true, null), { true: 1, null: 1 }],
  ['a literal that a check refuses', eg.literals('a', 'bb').check(minLength(2)), { a: 1 }],
  ['a nullable domain', eg.literal('a').nullable, { b: 1 }],
  ['a number beside a format', eg.union([eg.string.check(uuid), eg.int]), { 1: 'a' }],
  ['a lazy domain', eg.lazy(() => eg.literal('a')), { b: 1 }],
])('a record with %s accepts what the codec does', (_, domain, value) => {
  const codec = eg.record(domain, eg.string);
  expect([codec.safeDecode(value).success, validatorOf(codec, 'draft-07')(value)]).toEqual([
    true,
    true,
  ]);
});
