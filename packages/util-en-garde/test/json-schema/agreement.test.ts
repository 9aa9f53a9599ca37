import fc from 'fast-check';
import {
  DateFromISOString,
  eg,
  email,
  IntFromString,
  isRight,
  multipleOf,
  setFromArray,
  url,
  uuid,
} from 'util-en-garde';
import { expect, test } from 'vitest';
import { randomCases } from './random-codecs.js';
import { TARGETS, validatorOf } from './validators.js';

test.each(TARGETS)('Ajv with the %s schema and the codec agree on random JSON', (target) => {
  const counts = { true: 0, false: 0 };
  fc.sample(randomCases(target), { seed: 8, numRuns: 250 }).forEach(({ codec, values }, seed) => {
    const validate = validatorOf(codec, target);
    const disputed = fc.sample(values, { seed, numRuns: 30 }).filter((sample) => {
      const value = JSON.parse(JSON.stringify(sample));
      const verdict = isRight(codec.decode(value));
      counts[`${verdict}`]++;
      return validate(value) !== verdict;
    });
    expect([codec.name, disputed]).toEqual([codec.name, []]);
  });
  expect(Math.min(counts.true, counts.false)).toBeGreaterThan(2000);
});

// Known differences, which docs/json-schema.md lists.

test.each([
  ['a date alone', DateFromISOString, '2024-01-31'],
  ['a URL beyond RFC 3986', eg.string.check(url), 'https://example.com/Köln'],
  ['a decimal step', eg.number.check(multipleOf(0.01)), 19.99],
  ['a dropped key', eg.record(eg.string.check(uuid), eg.number), { other: 1 }],
])('only the codec accepts %s', (_, codec, value) => {
  expect([codec.safeDecode(value).success, validatorOf(codec, TARGETS[0])(value)]).toEqual([
    true,
    false,
  ]);
});

test.each([
  ['a leap second', DateFromISOString, '2016-12-31T23:59:60Z'],
  ['an address that is too long', eg.string.check(email), `${'a'.repeat(65)}@example.com`],
  ['an integer out of range', IntFromString, '9007199254740993'],
  ['a bigint that went through JSON.parse', eg.bigint, 1],
  ['a repeat in another spelling', setFromArray(IntFromString), ['1', '01']],
  [
    'what a conversion refuses',
    eg.convert(eg.string, eg.string, { decode: (_, fail) => fail('no'), encode: String }),
    '',
  ],
])('only the schema accepts %s', (_, codec, value) => {
  expect([codec.safeDecode(value).success, validatorOf(codec, TARGETS[0])(value)]).toEqual([
    false,
    true,
  ]);
});
