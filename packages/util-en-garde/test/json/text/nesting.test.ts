import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nestsBeyond } from '../../../src/json/text/nesting.js';

const depthOf = (value) =>
  typeof value === 'object' ? 1 + Math.max(0, ...Object.values(value).map(depthOf)) : 0;

const text = fc.string({ unit: fc.constantFrom(...'[]{}"\\a\n'.split('')), maxLength: 4 });
const part = fc.anything({ values: [text, fc.nat()], key: text, maxDepth: 3, maxKeys: 3 });
const chain = fc
  .array(fc.tuple(part, part, text, fc.boolean()), { maxLength: 25, size: 'max' })
  .map((links) =>
    links.reduce(
      (inner, [a, b, key, isList]) => (isList ? [a, inner, b] : { a, [key]: inner, b }),
      [],
    ),
  );

test('the scan finds the exact depth, wherever a window of the text ends', () => {
  fc.assert(
    fc.property(fc.array(chain, { maxLength: 3 }), fc.nat(), (value, cut) => {
      const json = JSON.stringify(value);
      const padded = ' '.repeat(65_536 - (cut % json.length)) + json;
      const depth = depthOf(value);
      for (const form of [json, padded]) {
        expect([nestsBeyond(form, depth - 1), nestsBeyond(form, depth)]).toEqual([true, false]);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('brackets in a string do not count, however long it is, and even if it is cut off', () => {
  const string = `"${'[\\"'.repeat(1e6)}`;
  expect([nestsBeyond(`[${string}"]`, 1), nestsBeyond(`[${string}`, 1)]).toEqual([false, false]);
  expect(nestsBeyond(`[${string}",[]]`, 1)).toBe(true);
});
