import { NumberFromString as ForeignNumber } from 'io-ts-types';
import { Codec, eg, greaterThan, lessThan, max, min, minLength, t } from 'util-en-garde';
import { withJsonSchema } from 'util-en-garde/json-schema';
import { describe, expect, test } from 'vitest';
import { schemaOf } from './validators.js';

const Pair = eg.tuple([eg.string, eg.string]);
const Row = eg.tupleWithRest([eg.string], eg.string);

describe('a check is described only if it sees what was on the wire', () => {
  test.each([
    ['a tuple with a rest', Row.check(minLength(2)), { minItems: 2 }],
    ['a default', eg.string.withDefault('ab').check(minLength(2)), { minLength: 2 }],
    ['a lazy codec', eg.lazy(() => eg.string).check(minLength(2)), { minLength: 2 }],
    ['a value of any type', eg.any.check(minLength(2)), { minLength: 2, minItems: 2 }],
  ])('%s keeps it', (_, codec, keywords) => {
    expect(schemaOf(codec)).toMatchObject(keywords);
  });

  test.each([
    ['a tuple that strips', Pair.check(minLength(3))],
    ['a fallback', eg.string.withFallback('ab').check(minLength(2))],
    ['a foreign conversion', withJsonSchema(new Codec(ForeignNumber), {}).check(min(1))],
    ['an object piped on', eg.object({ a: eg.string.withDefault('') }).pipe(t.any)],
  ])('%s does not', (_, codec) => {
    expect(() => schemaOf(codec)).toThrow(/^Cannot describe the root.*changed/);
  });
});

test.each([
  [[min(2), greaterThan(1)], { minimum: 2 }],
  [[min(1), greaterThan(1)], { exclusiveMinimum: 1 }],
  [[max(1), lessThan(2)], { maximum: 1 }],
  [[max(1), lessThan(1)], { exclusiveMaximum: 1 }],
])('of an inclusive and an exclusive bound, the tighter stays: %#', (checks, bound) => {
  expect(schemaOf(eg.number.check(...checks))).toEqual({ type: 'number', ...bound });
});

test('a bound that JSON cannot hold is refused', () => {
  expect(() => schemaOf(eg.number.check(min(Infinity)))).toThrow('not a JSON number');
});

test('an instance of a class is a custom codec', () => {
  expect(() => schemaOf(eg.instanceof(URL))).toThrow('instanceof URL is a custom codec');
});

test('a record with integer keys describes the values under those keys only', () => {
  expect(schemaOf(eg.record(eg.int, eg.string))).toEqual({
    type: 'object',
    patternProperties: { '^(?:0|-?[1-9][0-9]*)$': { type: 'string' } },
  });
  expect(schemaOf(eg.record(eg.never, eg.string))).toEqual({ type: 'object' });
});

test('a reference to another document is left as it is', () => {
  const schema = { $ref: 'https://example.com/money.json' };
  for (const target of ['draft-2020-12', 'draft-07', 'openapi-3.0'] as const) {
    expect(schemaOf(withJsonSchema(eg.string, schema), { target })).toEqual(schema);
  }
});

test('OpenAPI 3.0 keeps the default of a nullable value, and the length of a closed tuple', () => {
  const target = 'openapi-3.0';
  expect(schemaOf(eg.string.nullable.withDefault(null), { target })).toEqual({
    type: 'string',
    nullable: true,
    default: null,
  });
  const closed = { type: 'array', prefixItems: [{ type: 'string' }], items: false };
  expect(schemaOf(withJsonSchema(Pair, closed), { target })).toEqual({
    type: 'array',
    items: { type: 'string' },
    maxItems: 1,
  });
});
