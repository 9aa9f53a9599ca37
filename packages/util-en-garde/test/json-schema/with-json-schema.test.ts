import {
  DateFromISOString,
  eg,
  IntFromString,
  min,
  minLength,
  ObjectCodec,
  t,
} from 'util-en-garde';
import { toJsonSchema, withJsonSchema } from 'util-en-garde/json-schema';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { schemaOf, TARGETS, validatorOf } from './validators.js';

const target = 'openapi-3.0';
const custom = new t.Type('Custom', t.string.is, t.string.validate, t.identity);

test('the result decodes as before and keeps its members, and the original is unchanged', () => {
  const Event = eg.object({ at: DateFromISOString }, 'Event');
  const Described = withJsonSchema(Event, { type: 'object' });
  expect(Described).toBeInstanceOf(ObjectCodec);
  expect([Described.name, Described.props]).toEqual(['Event', Event.props]);
  expect(Described['~standard'].validate({ at: '1970-01-01' })).toEqual({
    value: { at: new Date(0) },
  });
  expect(Described.safeDecode({}).issues).toEqual(Event.safeDecode({}).issues);
  expect(Event['~standard']).not.toHaveProperty('jsonSchema');
  expect(schemaOf(Event).required).toEqual(['at']);
  expect(withJsonSchema(eg.newtype(eg.int)).wrap(1)).toBe(1);
});

test('input describes the wire side and output the decoded side', () => {
  const { jsonSchema } = withJsonSchema(
    eg.object({ page: IntFromString.check(min(1)).withDefault(1) }),
  )['~standard'];
  expect(jsonSchema.input({ target, libraryOptions: { loose: true } })).toEqual({
    type: 'object',
    properties: { page: { type: 'string', pattern: expect.any(String), default: '1' } },
  });
  expect(jsonSchema.output({ target })).toEqual({
    type: 'object',
    properties: { page: { type: 'integer', minimum: 1, maximum: Number.MAX_SAFE_INTEGER } },
    required: ['page'],
  });
});

test('the interface leaves out a rule without keywords, unless it is asked not to', () => {
  const Name = withJsonSchema(eg.string.refine(Boolean));
  for (const convert of Object.values(Name['~standard'].jsonSchema)) {
    expect(convert({ target })).toEqual({ type: 'string' });
    expect(convert({ target, libraryOptions: {} })).toEqual({ type: 'string' });
    expect(() => convert({ target, libraryOptions: { loose: false } })).toThrow('a custom check');
  }
  expect(() => toJsonSchema(Name)).toThrow('a custom check');
  expect(Name['~standard'].validate('').issues).toHaveLength(1);
});

test('an output that is not JSON, and an unknown target, throw', () => {
  const at = withJsonSchema(DateFromISOString, { type: 'string' });
  const { jsonSchema } = withJsonSchema(eg.object({ at }))['~standard'];
  expect(() => jsonSchema.output({ target })).toThrow(
    'at in JSON Schema: Date is not a JSON value',
  );
  expect(() => jsonSchema.input({ target: 'draft-04' })).toThrow('Unknown JSON Schema target');
});

test('a given schema follows the codec into other codecs, and takes their additions', () => {
  const Custom = withJsonSchema(custom, { type: 'string' });
  expect(schemaOf(eg.array(Custom.describe('A').check(minLength(1)).optional)).items).toEqual({
    type: 'string',
    description: 'A',
    minLength: 1,
  });
  expect(Custom['~standard'].jsonSchema.output({ target })).toEqual({ type: 'string' });
});

test('a given schema does not follow an object whose keys change', () => {
  const Base = withJsonSchema(eg.object({ a: eg.string }), { title: 'Base' });
  expect(schemaOf(eg.extend(Base, { b: eg.string }))).toEqual(
    schemaOf(eg.object({ a: eg.string, b: eg.string })),
  );
});

test.each(TARGETS)("zod's recursive schema works inside a %s document", (target) => {
  const Tag = z
    .string()
    .min(2)
    .meta({ id: `Tag-${target}` });
  const Tree = z.object({ tag: Tag.nullable(), children: z.array(z.lazy(() => Tree)) });
  const given = z.toJSONSchema(Tree);
  const Forest = eg.array(withJsonSchema(eg.fromStandard(Tree), given));
  const values = ['ab', null, 'a'].map((tag) => [{ tag: null, children: [{ tag, children: [] }] }]);
  expect(values.map(validatorOf(Forest, target))).toEqual([true, true, false]);
});

test("a codec's own loose schema can be given back to it", () => {
  const Tree = eg.recursion('Tree', (self) => eg.array(self).refine(Boolean));
  const loose = toJsonSchema(Tree, { loose: true });
  expect(toJsonSchema(withJsonSchema(Tree, loose))).toEqual(loose);
});

test('a schema that is not an object throws when declared', () => {
  expect(() => withJsonSchema(custom, 'string')).toThrow(
    'Expected a JSON Schema object, received string',
  );
});
