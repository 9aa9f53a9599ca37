// Ajv has known faults in these two keywords, so the property test leaves them out.
import { expect, test } from 'vitest';
import { expectVerdicts, object, rootOf } from '../fixtures/modules.js';

const has = (key) => object({ [key]: true });
const closed = (schema) => ({ type: 'object', ...schema, unevaluatedProperties: false });
const list = (schema) => ({ type: 'array', ...schema, unevaluatedItems: false });
const [a, b, c] = [{ a: 1 }, { b: 1 }, { c: 1 }];

test.each([
  [
    closed({ allOf: [has('a'), { patternProperties: { '^b': true } }] }),
    [{ ...a, ...b }],
    [{ ...a, ...c }],
  ],
  [closed({ allOf: [{ additionalProperties: true }] }), [c], []],
  [closed({ anyOf: [has('a'), object({ b: { const: 2 } })] }), [{ ...a, b: 2 }], [{ ...a, ...b }]],
  [closed({ if: has('a'), else: has('b') }), [a, b], [{ ...a, ...b }]],
  [closed({ ...has('a'), dependentSchemas: { c: has('b') } }), [a], [{ ...a, ...b }]],
  [{ allOf: [has('a'), closed({})] }, [], [a]],
  [list({ allOf: [{ prefixItems: [true] }] }), [[], [1]], [[1, 2]]],
  [list({ contains: { const: 1 } }), [[1, 1]], [[1, 2]]],
  [
    list({ anyOf: [{ prefixItems: [{ const: 1 }] }, { items: { const: 2 } }] }),
    [[1], [2, 2]],
    [[1, 2]],
  ],
])('%j', (schema, valid, invalid) => {
  const { codec, warnings } = rootOf(schema);
  expect(warnings).toEqual([]);
  expectVerdicts(codec, valid, invalid);
});

test('what a lost reference would have evaluated is not refused', () => {
  const { codec, warnings } = rootOf(closed({ $ref: 'base.json' }));
  expect(warnings).toHaveLength(2);
  expect(codec.is(a)).toBe(true);
});
