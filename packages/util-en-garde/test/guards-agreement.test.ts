import guards, { assertShape } from 'en-garde-guards';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { eg } from '../src/index.js';

enum Level {
  Low,
  High,
  Named = 'named',
}

class Account {
  get a() {
    return 'from a getter';
  }
}

const KEYS = [
  'a',
  'b',
  'status',
  'length',
  'constructor',
  'toString',
  'hasOwnProperty',
  '__proto__',
];
const LITERALS = ['a', 'b', '', 0, -0, 1, NaN, true, false];

const stray = fc.oneof(
  fc.constantFrom<unknown>(
    ...LITERALS,
    null,
    undefined,
    Infinity,
    1n,
    'High',
    'named',
    Symbol.iterator,
    () => 1,
  ),
  fc.constantFrom<unknown>(
    {},
    Object.create(null),
    new Account(),
    [],
    [,],
    new Date(0),
    new Map(),
    new Set(),
    Promise.resolve(),
    new Response(),
    new Request('http://localhost/'),
    new FormData(),
    new URLSearchParams(),
    new Headers(),
  ),
);

/** A guard, the codec that matches it, and values that are mostly valid but may be wrong at any depth. */
function pair(guard, codec, valid) {
  return {
    guard,
    codec,
    values: fc.oneof({ arbitrary: valid, weight: 5 }, { arbitrary: stray, weight: 1 }),
    [fc.toStringMethod]: () => guard.name,
  };
}

const pluck = (pairs, side) => pairs.map((item) => item[side]);
const someValue = (pairs) => fc.oneof(...pluck(pairs, 'values'));
const few = (values) => fc.array(values, { maxLength: 3 });

const leaf = fc.oneof(
  fc.constantFrom(
    ...Object.entries({
      string: 'a',
      number: NaN,
      boolean: true,
      bigint: 1n,
      null: null,
      undefined,
      unknown: {},
    }).map(([name, value]) => pair(guards[name], eg[name], fc.constant(value))),
    pair(guards.enum(Level), eg.enum(Level), fc.constantFrom(...Object.values(Level))),
    pair(guards.instanceOf(Date), eg.instanceof(Date), fc.date()),
  ),
  fc
    .constantFrom(...LITERALS)
    .map((value) => pair(guards.literal(value), eg.literal(value), fc.constant(value))),
  fc
    .subarray(LITERALS, { minLength: 2 })
    .map((values) =>
      pair(guards.oneOfLiterals(...values), eg.literals(...values), fc.constantFrom(...values)),
    ),
);

function objectPair(fields) {
  const props = (side) => Object.fromEntries(fields.map(([key, field]) => [key, field[side]]));
  const entries = fc.tuple(
    ...fields.map(([key, field]) => fc.tuple(fc.constant(key), field.values)),
  );
  const extra = fc.tuple(fc.constantFrom(...KEYS), stray);
  const values = entries
    .chain((all) =>
      fc.oneof(
        fc.constant(all),
        fc.shuffledSubarray(all),
        extra.map((entry) => [...all, entry]),
      ),
    )
    .map((all) => Object.fromEntries(all));
  const bare = values.map((value) => Object.assign(Object.create(null), value));
  const instance = values.map((value) => Object.setPrototypeOf(value, Account.prototype));
  return pair(
    guards.object(props('guard')),
    eg.object(props('codec')),
    fc.oneof(values, bare, instance),
  );
}

function allOfPair([left, right]) {
  const merged = fc.tuple(left.values, right.values).map(([a, b]) => ({ ...a, ...b }));
  return pair(
    guards.allOf(left.guard, right.guard),
    eg.intersection([left.codec, right.codec]),
    fc.oneof(merged, left.values),
  );
}

function tuplePair(items) {
  const values = fc.tuple(...pluck(items, 'values'));
  return pair(
    guards.tuple(...pluck(items, 'guard')),
    eg.tuple(pluck(items, 'codec')),
    fc.oneof(
      values,
      values.map((all) => all.slice(0, -1)),
      values.map((all) => [...all, undefined]),
    ),
  );
}

const wrappers = [
  ...['optional', 'nullable', 'nullish'].map(
    (name) =>
      ({ guard, codec, values }) =>
        pair(guard[name], codec[name], fc.oneof(values, fc.constantFrom(null, undefined))),
  ),
  ({ guard, codec, values }) => pair(guards.arrayOf(guard), eg.array(codec), few(values)),
  ({ guard, codec, values }) =>
    pair(
      guards.setOf(guard),
      eg.set(codec),
      few(values).map((all) => new Set(all)),
    ),
  ({ guard, codec, values }) =>
    pair(
      guards.mapOf(guard, guard),
      eg.map(codec, codec),
      few(fc.tuple(values, values)).map((all) => new Map(all)),
    ),
  ({ guard, codec, values }) =>
    pair(
      guards.recordOf(guard),
      eg.record(eg.string, codec),
      fc.dictionary(fc.constantFrom(...KEYS), values, { maxKeys: 3 }),
    ),
  ({ guard, codec, values }) =>
    pair(
      guards.lazy(() => guard),
      eg.lazy(() => codec),
      values,
    ),
  ({ guard, codec, values }) => pair(guards.refine(guard, Boolean), codec.refine(Boolean), values),
  // Each library inside the other.
  ({ guard, codec, values }) => pair(guards.guard(codec.is), eg.fromGuard(guard), values),
];

function pairs(depth) {
  if (depth === 0) return leaf;
  const inner = pairs(depth - 1);
  const list = fc.array(inner, { minLength: 2, maxLength: 3 });
  const object = fc
    .uniqueArray(fc.tuple(fc.constantFrom(...KEYS), inner), {
      selector: ([key]) => key,
      maxLength: 3,
    })
    .map(objectPair);
  const merged = fc.tuple(object, object).map(allOfPair);
  return fc.oneof(
    leaf,
    object,
    merged,
    fc
      .oneof(object, merged)
      .map(({ guard, codec, values }) => pair(guards.exact(guard), eg.exactStrict(codec), values)),
    list.map(tuplePair),
    list.map((members) =>
      pair(
        guards.oneOf(...pluck(members, 'guard')),
        eg.union(pluck(members, 'codec')),
        someValue(members),
      ),
    ),
    {
      arbitrary: fc.tuple(fc.constantFrom(...wrappers), inner).map(([wrap, item]) => wrap(item)),
      weight: 4,
    },
  );
}

test('a guard and the matching codec agree on valid and damaged values', () => {
  const counts = { accepted: 0, refused: 0 };
  const cases = pairs(3).chain((item) =>
    fc.tuple(fc.constant(item), fc.array(item.values, { minLength: 10 })),
  );
  fc.assert(
    fc.property(cases, ([{ guard, codec }, values]) => {
      for (const value of values) {
        const verdict = guard(value);
        if (codec.is(value) !== verdict) {
          throw new Error(
            `Only the guard says ${verdict}: ${guard.name} on ${fc.stringify(value)}`,
          );
        }
        counts[verdict ? 'accepted' : 'refused']++;
      }
    }),
    { seed: 3, numRuns: 500 },
  );
  expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(1000);
});

test('both stop at the same depth, and on a cycle', () => {
  const isList = guards.lazy(() => guards.object({ next: isList.optional }));
  const List = eg.lazy(() => eg.object({ next: List.optional }));
  const nest = (levels) => Array.from({ length: levels - 1 }).reduce((next) => ({ next }), {});
  const loop = {};
  const values = [nest(1000), nest(1001), Object.assign(loop, { next: loop })];
  expect(values.map(isList)).toEqual([true, false, false]);
  expect(values.map(List.is)).toEqual([true, false, false]);
});

test('both name the same path and the same kind of value', () => {
  const assertRows = assertShape(guards.arrayOf(guards.object({ id: guards.symbol })));
  const Rows = eg.array(eg.object({ id: eg.never }));
  fc.assert(
    fc.property(
      stray.filter((id) => typeof id !== 'symbol'),
      (id) => {
        const [{ path, received }] = Rows.safeDecode([{ id }]).issues;
        expect(() => assertRows([{ id }])).toThrow(expect.objectContaining({ path, received }));
      },
    ),
    { seed: 3 },
  );
});
