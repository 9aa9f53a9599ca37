import { eg, maxLength, minLength } from 'util-en-garde';
import { toJsonSchema, withJsonSchema } from 'util-en-garde/json-schema';
import { describe, expect, test, vi } from 'vitest';
import { schemaOf } from './validators.js';

const string = { type: 'string' };
const target = 'openapi-3.1';
const strictly = { target, libraryOptions: { loose: false } };
const interfaceOf = (codec) => withJsonSchema(codec)['~standard'].jsonSchema;

test('.normalize is described as if the input were normal, on both sides', () => {
  const Name = eg.string
    .check(maxLength(9))
    .normalize((text) => text.trim())
    .check(minLength(1));
  for (const convert of Object.values(interfaceOf(Name))) {
    expect(convert(strictly)).toEqual({ ...string, minLength: 1, maxLength: 9 });
  }
});

describe('.transform', () => {
  const Length = eg.string.check(minLength(1)).transform((text) => text.length);

  test('its input is what it decodes from, and its output is not known', () => {
    const { input, output } = interfaceOf(eg.object({ a: Length }));
    expect(input(strictly).properties.a).toEqual({ ...string, minLength: 1 });
    expect(() => output(strictly)).toThrow(
      'Cannot describe a in JSON Schema: only TypeScript knows',
    );
    expect(output({ target })).toEqual({ type: 'object', properties: { a: {} } });
  });

  test('a pipe after it says what the output is', () => {
    expect(interfaceOf(eg.object({ a: Length.pipe(eg.number) })).output(strictly)).toEqual({
      type: 'object',
      properties: { a: { type: 'number' } },
      required: ['a'],
    });
  });

  test('a default and examples cannot be encoded, and the key is still optional', () => {
    const a = Length.meta({ title: 'T', examples: [1] }).withDefault(1);
    expect(schemaOf(eg.object({ a }))).toEqual({
      type: 'object',
      properties: { a: { ...string, minLength: 1, title: 'T' } },
    });
  });

  test('describing does not call it', () => {
    const transform = vi.fn<() => number>();
    expect(schemaOf(eg.object({ a: eg.string.optional.transform(transform) }))).not.toHaveProperty(
      'required',
    );
    expect(transform).not.toHaveBeenCalled();
  });
});

test('an asynchronous check is a rule without keywords, and describing does not start it', () => {
  const check = vi.fn<() => Promise<undefined>>();
  const Form = eg.object({
    a: eg.string.checkAsync(check).check(minLength(1)),
    b: eg.string.withDefault('x').checkAsync(check).check(minLength(1)),
  });
  expect(() => toJsonSchema(Form)).toThrow('a in JSON Schema: it has an asynchronous check');
  const { input, output } = interfaceOf(Form);
  expect(input({ target })).toEqual({
    type: 'object',
    properties: { a: { ...string, minLength: 1 }, b: { ...string, minLength: 1, default: 'x' } },
    required: ['a'],
  });
  expect(output({ target }).required).toEqual(['a', 'b']);
  expect(check).not.toHaveBeenCalled();
});
