import { eg, minLength, t, URLFromString } from 'util-en-garde';
import { compile } from 'util-en-garde/compile';
import { toJsonSchema, withJsonSchema } from 'util-en-garde/json-schema';
import { fromStrings } from 'util-en-garde/strings';
import { expect, test } from 'vitest';
import { z } from 'zod';

const Search = eg.object({
  page: eg.int.withDefault(1).describe('From 1'),
  tags: eg.array(eg.string),
  draft: eg.boolean.optional,
});

test('is goes by the decoded type, and encode gives a record that decodes', () => {
  const Query = compile(fromStrings(Search));
  const value = { page: 2, tags: ['a', 'b'], draft: false };
  expect([Query.is(value), Query.is('page=2'), Query.is({ ...value, page: '2' })]).toEqual([
    true,
    false,
    false,
  ]);
  expect(Query.encode(value)).toEqual({ page: '2', tags: ['a', 'b'], draft: 'false' });
  expect(Query.assertDecode(Query.encode(value))).toEqual(value);
  expect(fromStrings(Query).assertDecode('page=2')).toEqual({ page: 2, tags: [] });
  expect(t.type({ query: Query }).decode({ query: '' })).toMatchObject({ _tag: 'Right' });
});

test('the codec itself still takes no text', () => {
  fromStrings(Search).assertDecode('page=2');
  expect(Search.safeDecode({ page: '2', tags: [] }).success).toBe(false);
});

test.each([
  ['a.b', eg.object({ a: eg.object({ b: eg.function.optional }) })],
  ['a[*].when', eg.object({ a: eg.array(eg.object({ when: eg.instanceof(URL) })) })],
  ['a[1]', eg.object({ a: eg.tuple([eg.int, eg.map(eg.string, eg.int)]) })],
  ['a[*]', eg.object({ a: eg.set(eg.union([eg.int, eg.instanceof(RegExp)])) })],
  ['a.b', eg.object({ a: eg.lazy(() => eg.object({ b: eg.function })) })],
  ['the root', eg.string],
  ['the root', eg.array(Search)],
  ['the root', eg.unknown],
  ['the root', eg.fromStandard(z.object({}))],
])('a codec that text cannot carry at %s is a TypeError', (path, codec) => {
  expect(() => fromStrings(codec)).toThrow(TypeError);
  expect(() => fromStrings(codec)).toThrow(`, at ${path}`);
});

test('a recursive codec may be declared after the call', () => {
  const Query = fromStrings(eg.object({ a: eg.lazy(() => Later) }));
  const Broken = fromStrings(eg.object({ a: eg.lazy(() => Uncarried) }));
  const Later = eg.object({ at: eg.date, url: URLFromString.optional });
  const Uncarried = eg.object({ run: eg.function });
  expect(Query.assertDecode('a.at=2024-01-01')).toEqual({ a: { at: new Date('2024-01-01') } });
  expect(() => Broken.safeDecode('a.run=1')).toThrow('Text cannot carry Function');
});

test('JSON Schema has the logical types', () => {
  expect(toJsonSchema(fromStrings(Search))).toEqual(toJsonSchema(Search));
  const Form = eg.object({
    at: eg.date.withDefault(new Date(0)),
    flags: eg.set(eg.boolean).check(minLength(1)),
    photo: eg.instanceof(File),
  });
  expect(toJsonSchema(fromStrings(Form), { target: 'openapi-3.0' }).properties).toEqual({
    at: { type: 'string', format: 'date-time', default: '1970-01-01T00:00:00.000Z' },
    flags: { type: 'array', items: { type: 'boolean' }, uniqueItems: true, minItems: 1 },
    photo: { type: 'string', format: 'binary' },
  });
});

test('JSON Schema keeps metadata, and a schema that was given', () => {
  const Size = eg.int.meta({ id: 'Size' });
  const Form = eg.object({
    size: Size,
    day: withJsonSchema(eg.date, { type: 'string', format: 'date' }),
    at: eg.date.meta({ title: 'When', examples: [new Date(0)] }),
  });
  expect(toJsonSchema(fromStrings(Form).meta({ title: 'Form' }))).toMatchObject({
    title: 'Form',
    properties: {
      size: { $ref: '#/$defs/Size' },
      day: { type: 'string', format: 'date' },
      at: { format: 'date-time', title: 'When', examples: ['1970-01-01T00:00:00.000Z'] },
    },
  });
  const Described = withJsonSchema(fromStrings(Search));
  expect(Described.assertDecode('page=2')).toEqual({ page: 2, tags: [] });
  const options = { target: 'draft-2020-12' };
  expect(Described['~standard'].jsonSchema.input(options)).toEqual(toJsonSchema(Search));
});
