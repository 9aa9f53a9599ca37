import { generate } from 'en-garde-generate';
import { expect, test } from 'vitest';
import { compilerErrors } from '../fixtures/compiler.js';
import { expectVerdicts, object, rootOf } from '../fixtures/modules.js';

const at = { type: 'string', format: 'date-time' };
const NOON = '2024-05-01T12:00:00Z';

const forms = (value) => [
  ['eg.record(', { additionalProperties: value }],
  ['eg.objectWithRest(', { properties: { id: { type: 'integer' } }, additionalProperties: value }],
  ['eg.strictRecord(', { propertyNames: { enum: ['a', 'b'] }, additionalProperties: value }],
  ['eg.strictRecord(', { patternProperties: { '^a': value }, additionalProperties: false }],
  ['eg.record(', { patternProperties: { '^a': value }, additionalProperties: { type: 'null' } }],
];

test.each(forms(at))('keys that are not fields are decoded by %s) for %j', (builder, schema) => {
  const { codec, code } = rootOf({ type: 'object', ...schema });
  expect(code).toContain(builder);
  expect(codec.assertDecode({ a: NOON })).toEqual({ a: new Date(NOON) });
  expectVerdicts(codec, [{}], [{ a: 1 }, { c: 1 }, []]);
});

test('each of those compiles inside a cycle', () => {
  const files = forms(object({ at, next: { $ref: '#' } })).map(([, schema], index) => [
    index,
    generate({ type: 'object', ...schema }).code,
  ]);
  expect(compilerErrors(Object.fromEntries(files))).toBe('');
});

test('additionalProperties knows only the properties beside it, not those of allOf', () => {
  const closed = { ...object({ a: true }), additionalProperties: false };
  const { codec } = rootOf({ allOf: [closed, { properties: { b: true } }] });
  expectVerdicts(codec, [{ a: 1 }], [{ a: 1, b: 1 }]);
});
