import * as t from 'io-ts';
import { eg, EnGardeAssertionError, mapFromObject } from 'util-en-garde';
import { parseJson, safeParseJson } from 'util-en-garde/json';
import { expect, test } from 'vitest';
import { issuesOf, thrownBy } from './outcomes.js';

const placesOf = (codec, text) => issuesOf(codec, text).map(({ line, column }) => [line, column]);

const Team = eg.object(
  { size: eg.number, people: eg.array(eg.exactStrict(eg.object({ name: eg.string }))) },
  'Team',
);
const lines = [
  '{',
  '  "people": [',
  '    { "name": 1 },',
  '    { "nmae": "x" }',
  '  ],',
  '  "size": null',
  '}',
];

test.each(['\n', '\r\n', '\r'])('issues have their place when lines end in %j', (ending) => {
  expect(thrownBy(() => parseJson(Team, lines.join(ending))).message).toBe(
    [
      'Team has 4 issues',
      'size: expected number, received null (line 6, column 11)',
      'people[0].name: expected string, received number (line 3, column 15)',
      'people[1].name: missing, expected string (line 4, column 5)',
      'people[1].nmae: unknown key (line 4, column 7)',
    ].join('\n  '),
  );
});

test('an issue at the root is where the value starts', () => {
  expect(placesOf(eg.string, '\n  12')).toEqual([[2, 3]]);
});

test('an issue is at the last of duplicate keys', () => {
  const Nested = eg.object({ a: eg.object({ b: eg.string }) });
  expect(placesOf(Nested, '{"a":{"b":1},\n"a":{"b":2}}')).toEqual([[2, 10]]);
  expect(placesOf(Nested, '{"a":{"b":1},\n"a":{}}')).toEqual([[2, 5]]);
});

test('issues inside conversions, unions and plain io-ts types have their place', () => {
  const item = eg.object({ n: eg.number });
  const plain = t.record(t.string, t.union([t.type({ n: t.number }), t.null]));
  for (const codec of [mapFromObject(item.nullable), plain, eg.object({ k: plain.codomain })]) {
    expect(placesOf(codec, '{"k":\n {"n": ""}}')).toEqual([[2, 8]]);
  }
});

test('an issue inside what a conversion made is at the value that it came from', () => {
  const Embedded = eg.convert(eg.string, eg.unknown, {
    decode: (s) => JSON.parse(s),
    encode: String,
  });
  const codec = eg.array(Embedded.pipe(eg.array(eg.string)));
  expect(placesOf(codec, '[ "[1]"]')).toEqual([[1, 3]]);
});

test('places survive the way from errors to an EnGardeAssertionError', () => {
  const { errors, issues } = safeParseJson(t.array(t.string), '[\n1]');
  expect(new EnGardeAssertionError(errors).issues).toEqual(issues);
  expect(issues).toMatchObject([{ line: 2, column: 1 }]);
});

test('the issues of dropped rows have their place', () => {
  const dropped: unknown[] = [];
  const rows = eg.lenientArray(eg.object({ n: eg.number }), (issues) => dropped.push(...issues));
  expect(parseJson(eg.object({ rows }), '{"rows": [\n{"n": ""},\n{"n": 1},\n {}]}')).toEqual({
    rows: [{ n: 1 }],
  });
  expect(dropped).toMatchObject([
    { path: ['rows', 0, 'n'], line: 2, column: 7 },
    { path: ['rows', 2, 'n'], line: 4, column: 2 },
  ]);
});
