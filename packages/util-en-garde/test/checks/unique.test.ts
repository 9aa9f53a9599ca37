import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { DateFromISOString, eg, unique } from 'util-en-garde';
import { toJsonSchema } from 'util-en-garde/json-schema';
import { describe, expect, test } from 'vitest';
import { issuesFor } from './verdicts.js';

const Distinct = eg.array(eg.unknown).check(unique());
const repeatsIn = (items) => issuesFor(Distinct, items).map(({ path }) => path[0]);

test('each repeat is an issue at its index', () => {
  const Post = eg.object({ tags: eg.array(eg.string).check(unique()) });
  expect(issuesFor(Post, { tags: ['a', 'b', 'a', 'a'] })).toMatchObject([
    { code: 'not_unique', path: ['tags', 2], message: 'repeats an earlier item' },
    { code: 'not_unique', path: ['tags', 3] },
  ]);
  expect(Post.is({ tags: ['a', 'b'] })).toBe(true);
});

test('`by` gets each item once and alone, and its results compare by content', () => {
  const calls = [];
  const by = (...args) => (calls.push(args), [args[0].length]);
  const Words = eg.array(eg.string).check(unique(by, 'Same length'));
  expect(Words.is(['a', 'bb'])).toBe(true);
  expect(calls).toEqual([['a'], ['bb']]);
  expect(issuesFor(Words, ['a', 'b'])).toMatchObject([{ path: [1], message: 'Same length' }]);
});

test('a key in place of `by` throws when declared', () => {
  expect(() => unique('id')).toThrow('Expected a key function, received string');
});

class Point {
  constructor(public x) {}
}
class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}
const long = 'x'.repeat(40_000);

test.each([
  ['keys in another order', { a: 1, b: [2] }, { b: [2], a: 1 }],
  ['NaN', [NaN], [NaN]],
  ['the two zeros', { a: 0 }, { a: -0 }],
  ['bigints', 2n ** 70n, 2n ** 70n],
  ['dates', new Date(5), new Date(5)],
  ['invalid dates', new Date(NaN), new Date(NaN)],
  ['Sets', new Set([{ a: 1 }, 2]), new Set([2, { a: 1 }])],
  ['Maps', new Map().set({}, 1).set('b', 2), new Map().set('b', 2).set({}, 1)],
  ['bytes', Buffer.from([1, 2]), new Uint8Array([1, 2])],
  ['URLs', new URL('https://a.example'), new URL('https://A.example/')],
  ['instances', new Point(1), new Point(1)],
  ['no prototype', Object.create(null), {}],
  [
    'another realm',
    runInNewContext('[{ a: new Date(1) }, new Set([1])]'),
    [{ a: new Date(1) }, new Set([1])],
  ],
  ['long text', [`${long}a`], [`${long}a`]],
])('equal: %s', (_, a, b) => {
  expect(repeatsIn([a, b])).toEqual([1]);
});

test('values that only look alike are distinct, and each equals itself', () => {
  // prettier-ignore
  const values = [
    1, '1', 1n, true, null, undefined, NaN, 'NaN', '', 'bigint 1', 'array ', Symbol('a'), Symbol('a'),
    [], {}, [[]], [1, 2], [2, 1], ['1,2'], [undefined], [null], { 0: 1, 1: 2 }, { a: undefined },
    { a: 'b' }, { b: 'a' }, ['a', 'b'], JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":2}'),
    new Date(1), new Date(2), new Date(1).toISOString(), /a/, /a/g, new Set(), new Map(),
    new Set([{}]), new Set([{}, {}]), new Set([[1, 2]]), new Map([[1, 2]]), new Map([[2, 1]]),
    new Uint8Array([1]), new Int8Array([1]), new Uint8Array([1]).buffer, new Uint8Array([2]).buffer,
    new URL('https://a.example'), new URL('https://b.example'), new Point(1), new Point(2), { x: 1 },
    new Secret(1), new Secret(2), new Error('a'), new Error('b'), Promise.resolve(), Promise.resolve(),
    () => 1, () => 1, `${long}a`, `${long}b`, `a${long}`,
  ];
  expect(repeatsIn(values)).toEqual([]);
  expect(repeatsIn([...values, ...values])).toEqual(values.map((_, at) => values.length + at));
});

const repeatsBy = (items, isEqual) =>
  items.flatMap((item, at) => (items.slice(0, at).some((it) => isEqual(it, item)) ? [at] : []));

test('it agrees with comparing every pair', () => {
  const value = fc.anything({
    values: [fc.constantFrom(1, '1', null)],
    key: fc.constantFrom('a', 'b'),
    maxDepth: 2,
    maxKeys: 2,
    withSet: true,
    withMap: true,
  });
  fc.assert(
    fc.property(fc.array(value, { maxLength: 30, size: 'max' }), (items) => {
      expect(repeatsIn(items)).toEqual(repeatsBy(items, isDeepStrictEqual));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('values with cycles are equal when every path leads to an equal value', () => {
  const isAlike = (a, b, assumed = new Set()) => {
    if (assumed.size === assumed.add(`${a.at} ${b.at}`).size) return true;
    return (
      a.label === b.label && ['left', 'right'].every((key) => isAlike(a[key], b[key], assumed))
    );
  };
  const graph = fc.array(fc.tuple(fc.nat(4), fc.nat(), fc.nat()), { minLength: 1, maxLength: 9 });
  fc.assert(
    fc.property(graph, (rows) => {
      const nodes = rows.map(([label], at) =>
        Object.defineProperty({ label: label > 0 }, 'at', { value: at }),
      );
      rows.forEach(([, left, right], at) =>
        Object.assign(nodes[at], {
          left: nodes[left % rows.length],
          right: nodes[right % rows.length],
        }),
      );
      expect(repeatsIn(nodes)).toEqual(repeatsBy(nodes, isAlike));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

describe('size', () => {
  const nest = (depth, core, wrap) =>
    Array.from({ length: depth }).reduce((inner) => wrap(inner), core);

  test('depth does not overflow the stack, even on the way to a cycle', () => {
    const loop = (label) => ((self) => Object.assign(self, { self }))({ label });
    for (const core of [String, loop]) {
      expect(repeatsIn([1, 2, 1].map((n) => nest(20_000, core(n), (inner) => [inner])))).toEqual([
        2,
      ]);
    }
  });

  test('each object is read once, however many hold it', () => {
    let reads = 0;
    const shared = {
      get a() {
        return ++reads;
      },
    };
    const wide = Array.from({ length: 1000 }, (_, id) => ({ id, shared }));
    expect(Distinct.is([...wide, nest(60, shared, (inner) => [inner, inner])])).toBe(true);
    expect(reads).toBe(1);
  });
});

describe('JSON Schema', () => {
  test('says uniqueItems of items that decoding leaves as they are', () => {
    const Points = eg.array(eg.object({ x: eg.number })).check(unique());
    expect(toJsonSchema(Points)).toMatchObject({ type: 'array', uniqueItems: true });
  });

  test.each([
    ['by', eg.array(eg.string).check(unique((text) => text.length))],
    ['a conversion', eg.array(DateFromISOString).check(unique())],
    ['stripping', eg.array(eg.exact(eg.object({ x: eg.number }))).check(unique())],
    ['dropped items', eg.lenientArray(eg.string).check(unique())],
  ])('has no keyword for %s', (_, codec) => {
    expect(() => toJsonSchema(codec)).toThrow('Cannot describe the root');
    expect(toJsonSchema(codec, { loose: true })).not.toHaveProperty('uniqueItems');
  });
});

test('a key that is a promise is refused, since no two would be equal', () => {
  const Ids = eg.array(eg.int).check(unique(async (id) => id));
  expect(() => Ids.safeDecode([1, 1])).toThrow(/returned a promise/);
});
