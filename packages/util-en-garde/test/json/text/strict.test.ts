import { eg } from 'util-en-garde';
import { JsonNumberText, parseJson, RawJson } from 'util-en-garde/json';
import { expect, test } from 'vitest';
import { issuesOf, thrownBy } from '../outcomes.js';

const strict = { strict: true };
const BIG = 9007199254740993n;

test.each([
  ['{"a":1,"a":1}', 'duplicate_key', 7],
  ['{"a":{"b":1},"\\u0061":2}', 'duplicate_key', 13],
  ['[{"__proto__":1,"__proto__":2}]', 'duplicate_key', 16],
  ['["\\ud800"]', 'lone_surrogate', 1],
  ['["\udc00\ud800"]', 'lone_surrogate', 1],
  ['{"\\udfff":1}', 'lone_surrogate', 1],
  [`[${BIG}]`, 'rounded_integer', 1],
  [`-${BIG}.0`, 'rounded_integer', 0],
  ['9.007199254740993e15', 'rounded_integer', 0],
  ['1e999999999', 'rounded_integer', 0],
])('strict refuses %j, which is otherwise read as JSON.parse reads it', (text, reason, offset) => {
  expect(thrownBy(() => parseJson(eg.unknown, text, strict))).toMatchObject({ reason, offset });
  expect(issuesOf(eg.unknown, text, strict)).toMatchObject([{ code: 'syntax' }]);
  expect(parseJson(eg.unknown, text)).toEqual(JSON.parse(text));
});

test.each([
  '[{"a":{"a":1}},{"a":2}]',
  '["\\ud83d\\ude00","😀","\\\\ud800"]',
  '[9007199254740992,18446744073709551616,6.02e23,0.1234567890123456789012]',
])('strict accepts %s', (text) => {
  expect(parseJson(eg.unknown, text, strict)).toEqual(JSON.parse(text));
});

test('strict accepts an integer that is read exactly, and only that one', () => {
  const Exact = eg.tuple([eg.bigint, JsonNumberText, RawJson, eg.unknown]);
  expect(parseJson(Exact, `[${BIG},${BIG},[${BIG}],0]`, strict)).toEqual([
    BIG,
    `${BIG}`,
    `[${BIG}]`,
    0,
  ]);
  expect(() => parseJson(Exact, `[1,1,1,${BIG}]`, strict)).toThrow('would be rounded');
});

test('in a union, strict goes by the member that accepts the value', () => {
  const Either = eg.union([
    eg.object({ id: eg.bigint, name: eg.string }),
    eg.object({ id: RawJson, raw: eg.boolean }),
    eg.object({ id: eg.number }),
  ]);
  expect(parseJson(Either, `{"id":${BIG},"name":""}`, strict).id).toBe(BIG);
  expect(parseJson(Either, `{"id":[${BIG}],"raw":true}`, strict).id).toBe(`[${BIG}]`);
  expect(() => parseJson(Either, `{"id":${BIG}}`, strict)).toThrow('would be rounded');
});

test('accepts an integer that was read exactly, and then normalized', () => {
  const next = (n) => (typeof n === 'bigint' ? n + 1n : n + 1);
  const Exact = eg.array(eg.union([eg.int, eg.bigint]).normalize(next));
  expect(parseJson(Exact, `[1,${BIG}]`, strict)).toEqual([2, BIG + 1n]);
  const Rounded = eg.union([eg.number, eg.bigint]).normalize(next);
  expect(thrownBy(() => parseJson(Rounded, `${BIG}`, strict)).reason).toBe('rounded_integer');
});
