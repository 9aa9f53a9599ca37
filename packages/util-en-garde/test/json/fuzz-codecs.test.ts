// The oracle is plain `decode`. Each number in a document has a double of its own, so a
// conversion can look its digits up, and stand in for eg.bigint or JsonNumberText.
import fc from 'fast-check';
import * as t from 'io-ts';
import { Codec, eg } from 'util-en-garde';
import { JsonNumberText, safeParseJson } from 'util-en-garde/json';
import { expect, test } from 'vitest';
import { fuzzing } from './documents.js';

const NUMBERS = ['1', '7', '2.5', '9007199254740993', '-12345678901234567890123'];
const digitsOf = (double) => NUMBERS.find((text) => Number(text) === double);
const unused = { encode: () => 0 };

const EXACT = { bigint: eg.bigint, text: JsonNumberText };
const STAND_INS = {
  bigint: eg.convert(eg.number.refine(Number.isInteger), eg.bigint, {
    ...unused,
    decode: (double) => BigInt(digitsOf(double)),
  }),
  text: eg.convert(eg.number, eg.string, { ...unused, decode: digitsOf }),
};

const keys = fc.constantFrom('a', 'b');
const plain = [eg.number, eg.int, eg.unknown, eg.null, eg.literal(7), t.number, t.UnknownRecord];

// A recipe makes a codec from the exact leaves and a log of what the callbacks see.
const { recipe } = fc.letrec((tie) => {
  const from = (count, make) =>
    fc.tuple(keys, ...Array.from({ length: count }, () => tie('recipe'))).map(
      ([key, ...parts]) =>
        (kit) =>
          make(
            parts.map((part) => part(kit)),
            key,
            kit,
          ),
    );
  return {
    recipe: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        fc.constantFrom('bigint', 'bigint', 'text').map((name) => (kit) => kit[name]),
        fc.constantFrom(...plain).map((codec) => () => codec),
      ),
      from(1, ([item], key) => eg.object({ [key]: item })),
      from(2, ([a, b]) => eg.partial({ a, b })),
      from(1, ([item], key) => eg.exact(eg.object({ [key]: item }))),
      from(1, ([item]) => eg.record(eg.string, item)),
      from(1, ([item]) => eg.array(item)),
      from(2, ([first, rest]) => eg.tupleWithRest([first], rest)),
      from(2, (members) => eg.union(members)),
      from(3, (members) => eg.union([...members, eg.unknown])),
      from(2, ([x, y], key) => eg.intersection([eg.object({ a: x }), eg.object({ [key]: y })])),
      from(2, ([x, y]) =>
        eg.union([eg.object({ b: eg.literal(7), a: x }), eg.object({ b: eg.literal(1), a: y })]),
      ),
      from(1, ([inner]) => eg.intersection([inner, eg.object({})])),
      from(2, ([x, y]) => eg.union([eg.object({ b: eg.literal(7), a: x }), eg.object({ a: y })])),
      from(1, ([inner]) => eg.union([inner, eg.object({})]).withFallback(() => ({}))),
      from(1, ([inner]) => eg.convert(inner, eg.unknown, { ...unused, decode: (c) => ({ c }) })),
      from(1, ([inner]) => eg.lazy(() => inner)),
      from(1, ([inner], _, { log }) => inner.pipe(eg.unknown.check((seen) => void log.push(seen)))),
    ),
  };
});

const { text } = fc.letrec<{ text: string }>((tie) => ({
  text: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...NUMBERS, 'null'),
    fc.array(tie('text'), { maxLength: 2 }).map((items) => `[${items.join()}]`),
    fc
      .array(fc.tuple(keys, tie('text')), { maxLength: 3 })
      .map((entries) => `{${entries.map(([key, value]) => `"${key}":${value}`).join()}}`),
  ),
}));

test('any codec gives the verdict, the value and the callbacks that decode would give', () => {
  let exactResults = 0;
  fc.assert(
    fc.property(recipe, fc.array(text, { minLength: 10 }), (make, texts) => {
      const [log, expectedLog] = [[], []];
      const codec = make({ ...EXACT, log });
      const oracle = new Codec(make({ ...STAND_INS, log: expectedLog }));
      for (const source of texts) {
        const result = safeParseJson(codec, source);
        const expected = oracle.safeDecode(JSON.parse(source));
        expect([result.success, result.value]).toEqual([expected.success, expected.value]);
        const [seen, expectedSeen] = [log.splice(0), expectedLog.splice(0)];
        expect(result.success && seen).toEqual(result.success && expectedSeen);
        if (result.success && !isPlainJson(result.value)) exactResults++;
      }
    }),
    fuzzing,
  );
  expect(exactResults).toBeGreaterThan(fuzzing.numRuns / 10);
});

function isPlainJson(value) {
  if (typeof value === 'bigint' || typeof value === 'string') return false;
  return typeof value !== 'object' || value === null || Object.values(value).every(isPlainJson);
}
