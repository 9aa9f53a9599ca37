import { describe, expect, test } from 'vitest';
import { expectVerdicts, moduleOf, object, openApi, ref, rootOf } from '../fixtures/modules.js';

const DRAFT_07 = 'http://json-schema.org/draft-07/schema#';
const named = { Name: { type: 'string' }, Pet: object({ name: ref('Name') }) };

describe('in OpenAPI 3.0', () => {
  test.each([
    [{ type: 'string', nullable: true }, ['a', null], [1]],
    [{ type: 'string', 'x-nullable': true }, ['a', null], [1]],
    [{ type: 'string', enum: ['a'], nullable: true }, ['a', null], ['b']],
    [{ type: 'string', enum: [null], nullable: true }, [null], ['a']],
    [{ type: 'string', enum: ['a', 1, null] }, ['a'], [1, null]],
    [{ ...ref('Name'), nullable: true }, ['a', null], [1]],
    [{ ...ref('Name'), type: 'string' }, ['a'], [null]],
    [{ allOf: [ref('Pet')], nullable: true }, [{ name: 'a' }, null], [{}]],
    [{ allOf: [ref('Pet'), { nullable: true }] }, [{ name: 'a' }, null], [{}]],
    [object({ next: { allOf: [{ ...ref('It'), nullable: true }] } }), [{ next: null }], [null]],
    [{ oneOf: [ref('Name'), ref('Pet')], nullable: true }, ['a', null], [1]],
    [{ not: { enum: [null, 1] }, nullable: true }, [null, 2], [1]],
    [{ properties: { a: ref('Name') } }, [{}], ['a', null, []]],
    [{ properties: { a: ref('Name') }, nullable: true }, [{}, null], ['a']],
    [{ type: 'object', required: ['a'] }, [{ a: null }], [{}]],
    [
      { type: 'number', minimum: 1, exclusiveMinimum: true, maximum: 2, exclusiveMaximum: false },
      [2],
      [1],
    ],
    [{ $ref: '#/components/schemas/Pet/properties/name' }, ['a'], [1]],
    [{ type: 'object', properties: { a: { type: 'string', required: false } } }, [{}], [{ a: 1 }]],
  ])('%j', (It, valid, invalid) => {
    const { module, warnings } = moduleOf(openApi({ ...named, It }));
    expect(warnings).toEqual([]);
    expectVerdicts(module.It, valid, invalid);
  });

  test.each([
    [{ type: 'string', enum: [1, 2] }, 'no value of the stated type', ['1'], [true]],
    [{ ...ref('Name'), maxLength: 1 }, 'beside a $ref', ['ab'], [1]],
    [{ type: 'text' }, 'the type "text" is unknown', [1], []],
    [{ type: 'string', minLength: '3' }, 'minLength is not a whole number', [''], [1]],
    [{ type: 'string', required: true }, 'required is not a list', [''], [1]],
    [{ type: 'number', multipleOf: 0 }, 'multipleOf', [1], ['']],
    [{ type: 'array', items: 'string' }, 'items is not a schema', [[1]], [1]],
    [{ $ref: 'pets.yaml#/Pet' }, 'is outside the document', [1], []],
    [ref('constructor'), 'leads nowhere', [1], []],
    [ref('It'), 'refers to itself without end', [1], []],
    [null, 'not a schema', [1], []],
  ])('%j warns, in the code too', (It, message, valid, invalid) => {
    const { module, warnings, code } = moduleOf(openApi({ ...named, It }));
    const pointer = '#/components/schemas/It';
    expect(warnings).toEqual([{ pointer, message: expect.stringContaining(message) }]);
    expect(code).toContain(`// Warning: ${warnings[0].message} (${pointer})\nexport const It`);
    expectVerdicts(module.It, valid, invalid);
  });
});

test('in OpenAPI 3.1, the rules beside a $ref apply, and a stated type holds for allOf', () => {
  const Short = { $id: 'short', ...ref('Name'), maxLength: 1 };
  const Maybe = { type: ['object', 'null'], allOf: [{ properties: { a: { $ref: 'short' } } }] };
  const { module } = moduleOf(openApi({ ...named, Short, Maybe }, { openapi: '3.1.0' }));
  expectVerdicts(module.Short, ['a'], ['ab']);
  expectVerdicts(module.Maybe, [null, { a: 'a' }], [{ a: 'ab' }]);
});

describe('in a JSON Schema', () => {
  const integer = { type: 'integer' };
  test.each([
    [{ properties: { a: integer } }, ['a', null, { a: 1 }], [{ a: 'a' }]],
    [integer, [1, 2 ** 53, 1e300], [1.5, NaN, Infinity]],
    [{ type: 'string', enum: [1] }, [], [1, '1']],
    [{ type: 'string', format: 'email' }, ['a'], [1]],
    [{ required: ['toString', '__proto__'] }, [JSON.parse('{"toString":1,"__proto__":1}')], [{}]],
    [{ $defs: { 'a b%': integer }, $ref: '#/$defs/a%20b%25' }, [1], ['a']],
    [{ $defs: { '5%': integer }, $ref: '#/$defs/5%' }, [1], ['a']],
    [{ $defs: { a: { $anchor: 'n', ...integer } }, $ref: '#n' }, [1], ['a']],
    [
      { $id: 'https://a.test/x/y', $defs: { a: { $id: 'z', ...integer } }, $ref: '/x/z' },
      [1],
      ['a'],
    ],
    [{ $schema: DRAFT_07, definitions: { a: { $id: '#n', ...integer } }, $ref: '#n' }, [1], ['a']],
    [{ $dynamicAnchor: 'n', type: 'array', items: { $dynamicRef: '#n' } }, [[[]]], [[1]]],
    [{ items: [integer], additionalItems: false }, [[], [1]], [['a'], [1, 2]]],
  ])('%j', (schema, valid, invalid) => {
    const { codec, warnings } = rootOf(schema);
    expect(warnings).toEqual([]);
    expectVerdicts(codec, valid, invalid);
  });

  test('a keyword of another draft is not applied, and says so', () => {
    const { codec, warnings } = rootOf({ $schema: DRAFT_07, prefixItems: [integer] });
    expect(warnings[0].message).toContain('prefixItems is not a keyword of draft-07');
    expect(codec.is(['a'])).toBe(true);
  });

  test('a default is not filled in', () => {
    const { codec } = rootOf({ type: 'object', properties: { a: { ...integer, default: 1 } } });
    expect(codec.assertDecode({})).toStrictEqual({});
  });
});
