import { parse } from 'node:querystring';
import { runInNewContext } from 'node:vm';
import { eg } from 'util-en-garde';
import { fromStrings } from 'util-en-garde/strings';
import { expect, test, vi } from 'vitest';
import { faults, formOf, issuesOf, read } from './outcomes.js';

const Search = eg.object({
  page: eg.int.withDefault(1),
  tags: eg.array(eg.string),
  draft: eg.boolean.optional,
});
const QUERY = 'page=2&tags=a+%C3%A9&draft=on';

test.each([
  ['a query', QUERY],
  ['a query with its mark', `?${QUERY}`],
  ['URLSearchParams', new URLSearchParams(QUERY)],
  ['FormData', formOf(...new URLSearchParams(QUERY))],
  ['a frozen record', Object.freeze({ page: '2', tags: Object.freeze(['a é']), draft: 'on' })],
  ['a record with no prototype', parse(QUERY)],
  ["another realm's record", runInNewContext("({ page: ['2'], tags: ['a é'], draft: 'on' })")],
])('%s is read', (_, input) => {
  expect(read(Search, input)).toStrictEqual({ page: 2, tags: ['a é'], draft: true });
});

test('the environment gives only what is declared', () => {
  vi.stubEnv('EXAMPLE_PORT', '8080');
  expect(read(eg.object({ EXAMPLE_PORT: eg.int }), process.env)).toStrictEqual({
    EXAMPLE_PORT: 8080,
  });
  vi.unstubAllEnvs();
});

test.each([undefined, null, 1, [[]], Promise.resolve(), new Map(), new URL('https://example.com')])(
  '%o is one issue, and no empty form',
  (input) => expect(faults(Search, input)).toEqual([['type']]),
);

test('a getter that throws is an issue', () => {
  const input = Object.defineProperty({}, 'page', { enumerable: true, get: () => JSON.parse('') });
  expect(faults(Search, input)).toEqual([['type']]);
});

const Anything = eg.record(eg.string, eg.unknown);
const Deep = eg.recursion('Deep', (self) => eg.partial({ a: self, n: eg.int }));

test('no name changes a prototype', () => {
  const query = '__proto__.x=1&constructor[prototype][x]=1&a[__proto__][x]=1&toString=1';
  const Nested = eg.recursion('Nested', (self) =>
    eg.record(eg.string, eg.union([eg.string, self])),
  );
  for (const codec of [Anything, Nested]) {
    const value = read(codec, query);
    expect(Object.keys(value)).toEqual(['__proto__', 'constructor', 'a', 'toString']);
    expect([value.x, value.a.x, Reflect.get({}, 'x')]).toEqual([undefined, undefined, undefined]);
  }
  const Odd = eg.object({ ['__proto__']: eg.object({ x: eg.int }), valueOf: eg.int.optional });
  expect(Object.entries(read(Odd, query))).toEqual([['__proto__', { x: 1 }]]);
});

test('a name of over 100 levels is refused at once, declared or not', () => {
  const named = (levels) => `${'a.'.repeat(levels - 1)}n=1`;
  expect(fromStrings(Deep).safeDecode(named(100)).success).toBe(true);
  const cycle = { a: {} };
  cycle.a = cycle;
  for (const input of [named(101), `x${'[x]'.repeat(1e6)}=1`, cycle])
    expect(issuesOf(Deep.withFallback({}), input)).toMatchObject([
      { code: 'too_deep', path: [], details: { maxDepth: 100 } },
    ]);
});

test('members that go through the same names do not multiply the work', () => {
  const seen = vi.fn<(value?: any) => any>(() => true);
  const member = (self, key) =>
    eg.object({ seen: eg.unknown.refine(seen), a: self.optional, [key]: eg.int });
  const Forked = eg.recursion('Forked', (self) => eg.union([member(self, 'x'), member(self, 'y')]));
  const query = Array.from({ length: 40 }, (_, level) => `${'a.'.repeat(level)}y=1`).join('&');
  expect(fromStrings(Forked).safeDecode(query).success).toBe(true);
  expect(fromStrings(Forked).safeDecode(`${query}x`).success).toBe(false);
  expect(seen.mock.calls.length).toBeLessThanOrEqual(40 * 2 * 3);
});

test('100,000 fields are read, in any order', () => {
  const many = (name) => Array.from({ length: 1e5 }, (_, n) => `${name(1e5 - n)}=${n}`).join('&');
  const Wide = eg.object({
    list: eg.array(eg.int),
    rows: eg.array(eg.object({ n: eg.int })),
    counts: eg.record(eg.string, eg.int),
  });
  expect(
    read(
      Wide,
      many(() => 'list'),
    ).list,
  ).toHaveLength(1e5);
  expect(
    read(
      Wide,
      many((n) => `rows[${n * 1000}].n`),
    ).rows[0],
  ).toEqual({ n: 99_999 });
  expect(
    Object.keys(
      read(
        Wide,
        many((n) => `counts.k${n}`),
      ).counts,
    ),
  ).toHaveLength(1e5);
  expect(
    faults(
      Wide,
      many(() => 'list=x'),
    ).at(-1),
  ).toEqual(['too_many_issues']);
});
