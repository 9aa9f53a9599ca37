import { expect, test } from 'vitest';
import { expectVerdicts, object, rootOf } from '../fixtures/modules.js';

const lost = { $ref: 'other.json' };

test.each([
  [{ not: lost }, 'not'],
  [{ if: lost, else: false }, 'if'],
  [{ oneOf: [lost, { type: 'array' }] }, 'oneOf'],
  [{ contains: lost, maxContains: 1 }, 'maxContains'],
])('%j would refuse too much, so it goes with a warning', (schema, keyword) => {
  const { codec, warnings, code } = rootOf(schema);
  expect(codec.is([1, 2])).toBe(true);
  expect(warnings).toContainEqual({ pointer: '#', message: expect.stringMatching(`^${keyword} `) });
  for (const { message } of warnings) expect(code).toContain(message);
});

test.each([
  [[{ type: 'string' }, { type: 'integer' }, { type: 'null' }]],
  [[{ const: 1 }, { enum: [2, 3] }]],
  [[object({ kind: { const: 'a' } }), object({ kind: { const: 'b' } })]],
  [[object({ a: true }), object({ b: true }, { additionalProperties: false })]],
])('oneOf %j cannot overlap, so it is a plain union', (oneOf) => {
  expect(rootOf({ oneOf }).code).not.toContain('atMostOne');
});

test('a schema that applies itself to the same value ends', () => {
  const { codec, warnings } = rootOf({ anyOf: [{ type: 'string' }, { not: { $ref: '#' } }] });
  expect(warnings.length).toBeGreaterThan(0);
  expectVerdicts(codec, ['a', 1], []);
});

test.each([{}, { minProperties: 1, type: ['object', 'string'] }])(
  'checks that lead back to themselves do not double the work at each level: %j',
  (more) => {
    const { codec } = rootOf({
      oneOf: [object({ not: { $ref: '#' } }, more), object({ is: { type: 'string' } })],
    });
    const nest = (leaf) => Array.from({ length: 60 }).reduce((not) => ({ not }), leaf);
    expectVerdicts(
      codec,
      [nest({ is: 'a' })],
      [nest({ is: 1 }), nest({ is: 'a', not: { is: 'a' } })],
    );
  },
);

test('data too deep for a check that calls itself is refused, and nothing is thrown', () => {
  const { codec } = rootOf({ if: { not: { type: 'array' } }, else: { items: { $ref: '#' } } });
  const nest = (length) => Array.from({ length }).reduce((inner) => [inner], 1);
  expect(codec.safeDecode(nest(100)).success).toBe(true);
  expect(codec.safeDecode(nest(50_000)).success).toBe(false);
});
