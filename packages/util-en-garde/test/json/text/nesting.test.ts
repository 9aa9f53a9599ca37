import fc from 'fast-check';
import { eg } from 'util-en-garde';
import { parseJson, RawJson } from 'util-en-garde/json';
import { expect, test } from 'vitest';
import { nestsBeyond } from '../../../src/json/text/nesting.js';

const depthOf = (value) =>
  value && typeof value === 'object' ? 1 + Math.max(0, ...Object.values(value).map(depthOf)) : 0;

const text = fc.string({ unit: fc.constantFrom(...'[]{}"\\ael,: \n'.split('')), maxLength: 4 });
const part = fc.anything({
  values: [text, fc.nat(), fc.boolean(), fc.constant(null)],
  key: text,
  maxDepth: 3,
  maxKeys: 3,
});
const chain = fc
  .array(fc.tuple(part, part, text, fc.boolean()), { maxLength: 25, size: 'max' })
  .map((links) =>
    links.reduce(
      (inner, [a, b, key, isList]) => (isList ? [a, inner, b] : { a, [key]: inner, b }),
      [],
    ),
  );

const documents = fc.tuple(fc.array(chain, { maxLength: 3 }), fc.constantFrom('', ' ', '\t'));

test('the scan finds the exact depth, whatever the strings look like', () => {
  fc.assert(
    fc.property(documents, ([value, indent]) => {
      const json = JSON.stringify(value, null, indent);
      const depth = depthOf(value);
      expect([nestsBeyond(json, depth - 1), nestsBeyond(json, depth)]).toEqual([true, false]);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('nesting before the first syntax error is found, whatever comes after it', () => {
  fc.assert(
    fc.property(part, text, (before, after) => {
      expect(nestsBeyond(`[${JSON.stringify(before)},[[[[[[${after}`, 6)).toBe(true);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('exact values are the same when the nesting takes a scan', () => {
  const Row = eg.object({ raw: RawJson, id: eg.bigint });
  const Page = eg.object({ rows: eg.array(Row) });
  fc.assert(
    fc.property(fc.array(fc.tuple(part, part, fc.bigInt())), (rows) => {
      const written = rows.map(([skipped, raw, id]) => [
        JSON.stringify(skipped),
        JSON.stringify(raw),
        id,
      ]);
      const items = written.map(([skipped, raw, id]) => `{"x":${skipped},"raw":${raw},"id":${id}}`);
      const json = `{"wide":[${'[{}],'.repeat(10)}0],"rows":[${items.join()}]}`;
      const read = parseJson(Page, json, { maxDepth: 10 }).rows.map(({ raw, id }) => [raw, id]);
      expect(read).toEqual(written.map(([, raw, id]) => [raw, id]));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('brackets in a string do not count, however long it is, and even if it is cut off', () => {
  const string = `"${'[\\"'.repeat(1e6)}`;
  expect([nestsBeyond(`[${string}"]`, 1), nestsBeyond(`[${string}`, 1)]).toEqual([false, false]);
  expect(nestsBeyond(`[${string}",[]]`, 1)).toBe(true);
});
