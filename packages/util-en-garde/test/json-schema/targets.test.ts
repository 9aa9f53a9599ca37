import { BytesFromBase64, eg, greaterThan, max, minLength, pattern } from 'util-en-garde';
import { toJsonSchema, withJsonSchema } from 'util-en-garde/json-schema';
import { describe, expect, test } from 'vitest';
import { schemaOf, TARGETS, validatorOf } from './validators.js';

const string = { type: 'string' };
const number = { type: 'number' };
const Row = eg.tupleWithRest([eg.string], eg.number);
const List = eg.recursion('List', (self) => eg.array(self.describe('Nested')));

test.each(TARGETS)('the %s schema of base64 accepts what encode writes', (target) => {
  const texts = [[], [1], [255, 254]].map((bytes) => BytesFromBase64.encode(new Uint8Array(bytes)));
  expect([...texts, 'a b='].map(validatorOf(BytesFromBase64, target))).toEqual([
    true,
    true,
    true,
    false,
  ]);
});

test('draft 2020-12 writes a tuple with prefixItems', () => {
  expect(schemaOf(Row)).toEqual({
    type: 'array',
    prefixItems: [string],
    minItems: 1,
    items: number,
  });
  expect(schemaOf(eg.tupleWithRest([], eg.never))).toEqual({ type: 'array', maxItems: 0 });
});

describe('draft-07', () => {
  test('a tuple has a list of items', () => {
    expect(toJsonSchema(Row, { target: 'draft-07' })).toEqual({
      $schema: 'http://json-schema.org/draft-07/schema#',
      type: 'array',
      items: [string],
      minItems: 1,
      additionalItems: number,
    });
  });

  test('nothing stands beside a reference', () => {
    const list = {
      type: 'array',
      items: { description: 'Nested', allOf: [{ $ref: '#/definitions/List' }] },
    };
    expect(schemaOf(List, { target: 'draft-07' })).toEqual({
      ...list,
      definitions: { List: list },
    });
  });
});

describe('openapi-3.0', () => {
  const target = 'openapi-3.0';
  const onlyNull = { type: 'object', nullable: true, enum: [null] };

  test.each([
    [
      'a nullable type',
      eg.string.nullable.describe('A'),
      { ...string, nullable: true, description: 'A' },
    ],
    [
      'a nullable literal',
      eg.literal('a').nullable,
      { ...string, nullable: true, enum: ['a', null] },
    ],
    ['null', eg.null, onlyNull],
    [
      'a nullable union',
      eg.union([eg.string, eg.number]).nullable,
      { anyOf: [string, number, onlyNull] },
    ],
    [
      'checks on both sides of nullable',
      eg.string.check(minLength(3)).nullable.check(minLength(1)),
      { ...string, minLength: 3, nullable: true },
    ],
    [
      'exclusive bounds on both sides of nullable',
      eg.number.check(greaterThan(5)).nullable.check(greaterThan(0)),
      { ...number, minimum: 5, exclusiveMinimum: true, nullable: true },
    ],
    [
      'an exclusive bound',
      eg.number.check(greaterThan(0), max(1)),
      { ...number, minimum: 0, exclusiveMinimum: true, maximum: 1 },
    ],
    ['bytes', BytesFromBase64, { ...string, format: 'byte', pattern: expect.any(String) }],
    ['an empty array', eg.emptyArray, { type: 'array', maxItems: 0, items: {} }],
    ['a tuple', Row, { type: 'array', minItems: 1, items: { anyOf: [string, number] } }],
    [
      'keys with a pattern',
      eg.record(eg.string.check(pattern(/a/)), eg.number),
      { type: 'object', additionalProperties: number },
    ],
    [
      'a given list of types',
      withJsonSchema(eg.unknown, { type: ['string', 'null'] }),
      { ...string, nullable: true },
    ],
  ])('%s uses only the keywords of a Schema Object', (_, codec, schema) => {
    expect(toJsonSchema(codec, { target })).toEqual(schema);
    expect(() => validatorOf(codec, target)).not.toThrow();
  });

  test('a schema cannot be both readOnly and writeOnly', () => {
    const codec = eg.string.meta({ readOnly: true }).meta({ writeOnly: true });
    expect(() => toJsonSchema(codec, { target })).toThrow('both readOnly and writeOnly');
  });

  test('definitions come as components', () => {
    const reference = { $ref: '#/components/schemas/List' };
    expect(toJsonSchema(List, { target })).toEqual({
      ...reference,
      components: {
        schemas: { List: { type: 'array', items: { description: 'Nested', allOf: [reference] } } },
      },
    });
  });
});
