import { eg } from 'util-en-garde';
import { JsonNumberText, parseJson, RawJson } from 'util-en-garde/json';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { issuesOf, thrownBy } from './outcomes.js';

const arrays = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const objects = (depth) => '{"]":'.repeat(depth) + '1' + '}'.repeat(depth);
const Nested = eg
  .recursion('Nested', (self) => eg.union([eg.bigint, eg.array(self), eg.record(eg.string, self)]))
  .withLimits({ maxDepth: 1e6 });

describe.each([
  ['a codec that needs no text', eg.unknown, {}],
  ['a codec that skips the text', RawJson, {}],
  ['a codec that follows the text', Nested, {}],
  ['strict', eg.unknown, { strict: true }],
])('nesting, with %s', (_, codec, options) => {
  test.each([arrays, objects])('is limited to 1,000 levels', (nest) => {
    expect(issuesOf(codec, nest(1000), options)).toEqual([]);
    const offset = nest === arrays ? 1000 : 5000;
    for (const text of [nest(1001), nest(1e6), nest(2000).slice(0, -1)]) {
      const error = thrownBy(() => parseJson(codec, text, options));
      expect(error).toMatchObject({ reason: 'too_deep', offset });
    }
  });

  test('counts under a duplicate key, whose value is dropped', () => {
    const text = `{"a":${arrays(1000)},"a":1}`;
    expect(issuesOf(codec, text, options)).toMatchObject([{ code: 'too_deep', column: 1005 }]);
  });

  test.each([' '.repeat(100_000), `[${'"]",'.repeat(30_000)}`, `["${'\\"]'.repeat(30_000)}",`])(
    'is refused before anything is built, however late it starts: %#',
    (lead) => {
      const parse = vi.spyOn(JSON, 'parse');
      onTestFinished(() => parse.mockRestore());
      const error = thrownBy(() => parseJson(codec, lead + arrays(2000), options));
      expect(error.reason).toBe('too_deep');
      // Under `strict`, each string with an escape is parsed by itself.
      expect(parse.mock.calls.filter(([text]) => !text.startsWith('"'))).toHaveLength(0);
    },
  );

  test('gives way to an earlier syntax error', () => {
    const error = thrownBy(() => parseJson(codec, `[1 ${arrays(2000)}]`, options));
    expect(error).toMatchObject({ reason: 'malformed', offset: 3 });
  });

  test('is limited by maxDepth', () => {
    expect(issuesOf(codec, arrays(3), { ...options, maxDepth: 3 })).toEqual([]);
    expect(issuesOf(codec, arrays(4), { ...options, maxDepth: 3 })).toMatchObject([
      { code: 'too_deep', details: { maxDepth: 3 }, column: 4 },
    ]);
  });
});

test('a raised maxDepth never ends in a stack overflow', () => {
  const options = { maxDepth: Infinity };
  expect(issuesOf(eg.unknown, arrays(200_000), options)).toEqual([]);
  expect(issuesOf(eg.tuple([RawJson, eg.null]), `[${arrays(200_000)},1]`, options)).toHaveLength(1);
  expect(issuesOf(Nested, arrays(200_000), options)).toMatchObject([{ code: 'too_deep' }]);
});

describe.each([eg.bigint, JsonNumberText, eg.union([eg.int, eg.bigint])])(
  'digits of $name',
  (codec) => {
    test.each(['9'.repeat(10_000), `-${'9'.repeat(10_000)}`, '1e9999'])('may be 10,000', (text) => {
      expect(issuesOf(codec, text)).toEqual([]);
    });

    test.each([
      '9'.repeat(10_001),
      '9'.repeat(1e6),
      '1e10000',
      '1e999999999',
      `1e${'9'.repeat(400)}`,
    ])('may not be more', (text) => {
      expect(thrownBy(() => parseJson(codec, text)).reason).toBe('too_many_digits');
      expect(issuesOf(codec, text)).toMatchObject([{ code: 'syntax' }]);
    });

    test('are limited by maxDigits', () => {
      expect(issuesOf(codec, '1e10000', { maxDigits: 10_001 })).toEqual([]);
      expect(issuesOf(codec, '1e20', { maxDigits: 20 })[0].message).toContain('maxDigits is 20');
    });
  },
);

describe.each([eg.bigint, eg.union([eg.int, eg.bigint])])('exponents of $name', (item) => {
  const List = eg.array(item);
  const listOf = (token, count) => `[${Array(count).fill(token).join()}]`;

  test('share an allowance, which maxDigits raises', () => {
    expect(parseJson(List, listOf('1e9999', 100)).at(-1)).toBe(10n ** 9999n);
    const error = thrownBy(() => parseJson(List, listOf('1e9999', 5000)));
    expect(error).toMatchObject({ reason: 'too_many_digits', offset: 1 + 7 * 106 });
    expect(issuesOf(List, listOf('1e9999', 200), { maxDigits: 20_000 })).toEqual([]);
  });

  test('cost nothing within the range of a double, and nor do digits that are written out', () => {
    expect(parseJson(List, listOf('1e308', 10_000), { maxDigits: 309 })).toHaveLength(10_000);
    expect(parseJson(List, listOf(`1${'0'.repeat(999)}.0`, 300), { maxDigits: 1001 })).toHaveLength(
      300,
    );
  });
});

test('a number that several members read is paid for once', () => {
  const Twice = eg.union([eg.int, eg.bigint.refine(() => false), eg.bigint]);
  expect(issuesOf(eg.array(Twice), `[${Array(100).fill('1e9999').join()}]`)).toEqual([]);
});

test('a tiny JsonNumberText counts the zeros that it would be written out with', () => {
  expect(thrownBy(() => parseJson(JsonNumberText, '1e-999999999')).reason).toBe('too_many_digits');
});

test('a number that is not read exactly has no limit', () => {
  expect(parseJson(eg.union([eg.number, eg.bigint]), '1e999999999')).toBe(Infinity);
  expect(parseJson(RawJson, '1e999999999')).toBe('1e999999999');
});

test('a long text that is wide and shallow passes the nesting limit', () => {
  const rows = Array.from({ length: 500 }, (_, id) => ({ id, tags: [[], {}] }));
  expect(parseJson(eg.unknown, JSON.stringify(rows))).toEqual(rows);
});

test.each(['1e99999999999', `1e${'9'.repeat(400)}`])(
  'a raised maxDigits ends at the largest bigint: %#',
  (text) => {
    const error = thrownBy(() => parseJson(eg.bigint, text, { maxDigits: Infinity }));
    expect(error).toMatchObject({ reason: 'too_many_digits', offset: 0 });
  },
);
