import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { eg } from 'util-en-garde';
import { parseJson, RawJson, safeParseJson, stringifyJson } from 'util-en-garde/json';
import { expect, test } from 'vitest';
import { AnyWithText, damagedText, documentText, fuzzing, withDoubles } from './documents.js';

const anyText = fc.oneof(documentText, damagedText, damagedText);

function native(text) {
  try {
    return { success: true, value: JSON.parse(text) };
  } catch {
    return { success: false };
  }
}

// `RawJson.is` is our own grammar and nothing else: it never asks JSON.parse.
test('our grammar gives the verdict of JSON.parse', () => {
  const verdicts = new Set();
  fc.assert(
    fc.property(anyText, (text) => {
      verdicts.add(RawJson.is(text));
      expect(RawJson.is(text)).toBe(native(text).success);
    }),
    fuzzing,
  );
  expect(verdicts.size).toBe(2);
});

test('numbers taken from the text make the value of JSON.parse, or there is a syntax issue', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const result = safeParseJson(AnyWithText, text, { maxDigits: Infinity });
      const outcome = result.success ? withDoubles(result.value) : result.issues[0].code;
      const expected = native(text);
      expect(isDeepStrictEqual(outcome, expected.success ? expected.value : 'syntax')).toBe(true);
    }),
    fuzzing,
  );
});

test('exact text survives a round trip through stringifyJson', () => {
  fc.assert(
    fc.property(documentText, fc.constantFrom(0, 2), (text, indent) => {
      const value = parseJson(AnyWithText, text);
      const again = parseJson(AnyWithText, stringifyJson(AnyWithText, value, { indent }));
      expect(isDeepStrictEqual(again, value)).toBe(true);
      expect(parseJson(eg.tuple([RawJson]), `[${text}]`)).toEqual([text.trim()]);
    }),
    fuzzing,
  );
});

test('stringifyJson writes what JSON.stringify writes, but for the sign of zero', () => {
  fc.assert(
    fc.property(fc.json(), fc.constantFrom(0, 3), (text, indent) => {
      const value = JSON.parse(text);
      expect(stringifyJson(eg.unknown, value, { indent })).toBe(
        JSON.stringify(value, null, indent),
      );
    }),
    fuzzing,
  );
});
