/* oxlint-disable unicorn/no-thenable -- `then` is a keyword of JSON Schema */
import { eg } from 'util-en-garde';
import { toJsonSchema, withJsonSchema } from 'util-en-garde/json-schema';
import { describe, expect, test } from 'vitest';
import { compile, schemaOf, TARGETS, validatorOf } from '../validators.js';

const string = { type: 'string' };
const given = (schema) => withJsonSchema(eg.unknown, schema);

// A schema, a value that it accepts, and one that it refuses.
const CASES = {
  'an $anchor': [
    { items: { $ref: '#word' }, $defs: { other: { $anchor: 'word', ...string } } },
    ['a'],
    [1],
  ],
  'a reference by its own $id': [
    { $id: 'https://example.com/list', type: 'array', items: { $ref: 'https://example.com/list' } },
    [[]],
    [[1]],
  ],
  'a reference by URN': [
    { $id: 'urn:example:list', items: { $ref: 'urn:example:list#/$defs/a' }, $defs: { a: string } },
    ['a'],
    [1],
  ],
  'an inner $id that changes what # means': [
    {
      $id: 'https://example.com/a/root.json',
      $ref: '../b/inner.json',
      $defs: {
        item: { type: 'number' },
        inner: { $id: '/b/inner.json', items: { $ref: '#/$defs/item' }, $defs: { item: string } },
      },
    },
    ['a'],
    [1],
  ],
  'a pointer to a keyword that a target spells otherwise': [
    {
      properties: {
        a: { prefixItems: [string], items: false },
        b: { $ref: '#/properties/a/prefixItems/0' },
      },
    },
    { b: 'a' },
    { b: 1 },
  ],
  'a pointer with escapes': [
    { items: { $ref: '#/$defs/a~1b%25~0' }, $defs: { 'a/b%~': string } },
    ['a'],
    [1],
  ],
  'a pointer under components': [
    {
      $ref: '#/$defs/a/components/schemas/B',
      $defs: { a: { components: { schemas: { B: string } } } },
    },
    'a',
    1,
  ],
  'a definition that is false': [{ items: { $ref: '#/$defs/no' }, $defs: { no: false } }, [], [1]],
  'boolean subschemas': [
    { properties: { a: true, b: false, c: { items: false } }, anyOf: [false, true], not: false },
    { a: 1, c: [] },
    { b: 1 },
  ],
  'a $dynamicRef': [
    { $dynamicAnchor: 'list', type: 'array', items: { $dynamicRef: '#list' } },
    [[]],
    [[1]],
  ],
  'a keyword beside a reference': [
    { $ref: '#/$defs/a', minLength: 2, $defs: { a: string } },
    'ab',
    'a',
  ],
  'an enum without the null of its type': [{ type: ['string', 'null'], enum: ['a'] }, 'a', null],
  'a const beside several types': [{ type: ['string', 'array', 'null'], const: 'a' }, 'a', null],
  'a const beside an enum': [{ items: { const: 'a', enum: ['b'] } }, [], ['a']],
  'null that its enum refuses': [{ items: { type: 'null', enum: ['a'] } }, [], [null]],
  'an empty enum': [{ items: { enum: [] }, required: [] }, [], [1]],
  'a condition': [{ if: string, then: { minLength: 2 }, else: { type: 'null' } }, null, 'a'],
  contains: [{ contains: string }, [1, 'a'], [1]],
  'dependent keys': [
    { dependentRequired: { a: ['b'] }, dependentSchemas: { a: { maxProperties: 2 } } },
    { a: 1, b: 1 },
    { a: 1, b: 1, c: 1 },
  ],
  'unevaluatedProperties alone': [
    { properties: { a: true }, unevaluatedProperties: false },
    { a: 1 },
    { b: 1 },
  ],
  'notes of every kind': [
    { ...string, $comment: 'c', examples: ['a'], contentMediaType: 'text/plain' },
    'a',
    1,
  ],
  'a pattern with a loose escape': [{ pattern: '^a\\-b$' }, 'a-b', 'ab'],
  'the keywords of draft-07': [
    {
      $schema: 'http://json-schema.org/draft-07/schema#',
      dependencies: { a: ['b'] },
      properties: { a: { items: [{ $ref: '#word', maxLength: 0 }], additionalItems: false } },
      definitions: { word: { $id: '#word', ...string } },
    },
    { a: ['a'], b: 1 },
    { a: ['a', 'b'], b: 1 },
  ],
  'the keywords of OpenAPI 3.0': [
    { type: 'number', nullable: true, minimum: 1, exclusiveMinimum: true },
    null,
    1,
  ],
};

describe.each(TARGETS)('in %s, a given schema that is used twice keeps its meaning', (target) => {
  test.each(Object.entries(CASES))('with %s', (_, [schema, good, bad]) => {
    const codec = given(schema);
    const validate = validatorOf(eg.object({ a: codec, b: codec, c: given(schema) }), target);
    const values = [{ a: good, b: good, c: good }, { a: bad }, { b: bad }, { c: bad }];
    expect(values.map(validate)).toEqual([true, false, false, false]);
    expect([good, bad].map(validatorOf(codec, target))).toEqual([true, false]);
  });
});

test('two given schemas may use one $id and one $anchor for different things', () => {
  const of = (type) =>
    given({ $id: 'https://example.com/a', $ref: '#x', $defs: { x: { $anchor: 'x', type } } });
  const validate = validatorOf(eg.tuple([of('string'), of('number')]), 'draft-2020-12');
  expect([validate(['a', 1]), validate(['a', 'a'])]).toEqual([true, false]);
});

test('a relative reference to another document is completed with the $id', () => {
  expect(schemaOf(given({ $id: 'https://example.com/a/b', $ref: 'c#/d' }))).toEqual({
    $ref: 'https://example.com/a/c#/d',
  });
});

test("a discriminator's mapping follows the definitions", () => {
  const discriminator = { propertyName: 'kind', mapping: { a: '#/$defs/A', b: 'B' } };
  const schema = {
    oneOf: [{ $ref: '#/$defs/A' }],
    discriminator,
    $defs: { A: { type: 'object' } },
  };
  expect(toJsonSchema(given(schema), { target: 'openapi-3.1' }).discriminator.mapping).toEqual({
    a: '#/components/schemas/A',
    b: 'B',
  });
});

test.each([
  [{ $ref: '#/$defs/gone' }, 'refers to "#/$defs/gone", which it does not hold'],
  [{ $ref: '#gone' }, 'refers to "#gone", which it does not hold'],
  [{ $ref: '#/%' }, 'has "#/%" where a URI belongs'],
  [{ type: 'text' }, 'has a "type" that draft 2020-12 does not allow'],
  [{ items: { required: true } }, 'has a "required" that'],
  [{ properties: { a: 'string' } }, 'has a "properties" that'],
  [{ pattern: '(' }, 'has a "pattern" that'],
  [{ $schema: 'https://example.com/mine' }, 'is in the unknown dialect'],
  [{ $dynamicRef: 'other#a' }, 'has a $dynamicRef into another document'],
  [{ $dynamicAnchor: 'a', $ref: 'other' }, 'has a $dynamicAnchor that another document may use'],
  [
    {
      $ref: 'a',
      $defs: {
        a: { $id: 'a', $dynamicAnchor: 'x', items: { $dynamicRef: '#x' } },
        b: { $id: 'b', $dynamicAnchor: 'x' },
      },
    },
    'has a $dynamicRef that means several schemas',
  ],
])('%j throws with its path, in a loose schema too', (schema, cause) => {
  expect(() => toJsonSchema(eg.object({ a: given(schema) }), { loose: true })).toThrow(
    `Cannot describe a in JSON Schema: its given schema ${cause}`,
  );
});

describe('a keyword that the target lacks', () => {
  const closed = { allOf: [{ properties: { a: true } }], unevaluatedProperties: false };
  const patterned = { patternProperties: { '^a': string }, additionalProperties: false };

  test.each([
    ['draft-07', 'unevaluatedProperties', closed, { a: 1 }],
    ['draft-07', 'unevaluatedProperties', { not: closed }, { b: 1 }],
    [
      'draft-07',
      'unevaluatedProperties',
      { not: { $ref: '#/$defs/a' }, $defs: { a: closed } },
      { b: 1 },
    ],
    ['draft-07', 'unevaluatedProperties', { oneOf: [closed, { required: ['b'] }] }, { b: 1 }],
    ['draft-07', 'unevaluatedProperties', { if: closed, then: false }, { b: 1 }],
    [
      'draft-07',
      'unevaluatedItems',
      { $dynamicRef: '#/$defs/a', unevaluatedItems: false, $defs: { a: { prefixItems: [true] } } },
      [1],
    ],
    ['draft-07', 'maxContains', { contains: string, minContains: 0, maxContains: 1 }, [1]],
    ['openapi-3.0', 'minContains', { contains: string, minContains: 2 }, ['a', 'b']],
    ['openapi-3.0', 'patternProperties', patterned, { ab: 'a' }],
    ['openapi-3.0', 'propertyNames', { propertyNames: { maxLength: 1 } }, { a: 1 }],
  ])(
    'throws in %s for %s, and a loose schema refuses nothing more: %j',
    (target, keyword, schema, good) => {
      const codec = given(schema);
      expect(validatorOf(codec, 'draft-2020-12')(good)).toBe(true);
      expect(() => toJsonSchema(codec, { target })).toThrow(
        `has ${keyword}, which the target lacks`,
      );
      expect(compile(toJsonSchema(codec, { target, loose: true }), target)(good)).toBe(true);
    },
  );
});
