import { runInNewContext } from 'node:vm';
import { BooleanFromString, DateFromISOString, NumberFromString, eg, t } from 'util-en-garde';
import { describe, expect, test } from 'vitest';
import {
  EPOCH,
  expectAccepts,
  expectConverts,
  expectRefuses,
  Instant,
  ISO,
  refusals,
} from '../codec/verdicts.js';

const Color = eg.literals('red', 'blue');

describe.each(['record', 'partialRecord'])('eg.%s', (builder) => {
  const record = eg[builder];

  test('checks every own value', () => {
    expectAccepts(record(eg.string, eg.number), {}, { a: 1 }, Object.create({ inherited: 'x' }));
    expectRefuses(record(eg.string, eg.number), [], null, Promise.resolve({}));
    expect(refusals(record(eg.string, eg.number), { a: 'x', b: 1, c: null })).toEqual([
      'type a',
      'type c',
    ]);
  });

  test('drops the keys outside its domain and requires none', () => {
    expectAccepts(record(Color, eg.number), {}, { red: 1 });
    expect(record(Color, eg.number).assertDecode({ green: 'x', red: 1 })).toStrictEqual({ red: 1 });
  });

  test('reads a key as a number only when it spells one exactly', () => {
    const input = { 1: 'a', '-2': 'b', 1.5: 'c', '01': 'd', '': 'e', '1e3': 'f' };
    expect(record(eg.int, eg.string).assertDecode(input)).toEqual({ 1: 'a', '-2': 'b' });
  });

  test('converts keys and values both ways', () => {
    const Upper = eg.convert(eg.string, eg.string, {
      decode: (key) => key.toUpperCase(),
      encode: (key) => key.toLowerCase(),
    });
    expectConverts(record(Upper, Instant), { a: ISO }, { A: EPOCH });
  });
});

test("eg.record requires every key of io-ts's own keyof", () => {
  const Stock = eg.record(t.keyof({ red: null, blue: null }), eg.number);
  expect(refusals(Stock, { red: 1 })).toEqual(['missing blue']);
});

describe('eg.fullRecord', () => {
  test('requires every key and drops the others', () => {
    const Stock = eg.fullRecord(Color, eg.number);
    expect(refusals(Stock, { red: 'x' })).toEqual(['type red', 'missing blue']);
    expect(Stock.assertDecode({ red: 1, blue: 2, green: 3 })).toEqual({ red: 1, blue: 2 });
  });

  test('requires a key even when its value may be undefined', () => {
    const Stock = eg.fullRecord(Color, eg.number.optional);
    expectAccepts(Stock, { red: undefined, blue: 1 });
    expectRefuses(Stock, { red: 1 });
  });

  test('takes a numeric enum, eg.keyOf or one literal as the keys', () => {
    expectConverts(eg.fullRecord(eg.enum({ A: 0, 0: 'A' }), Instant), { 0: ISO }, { 0: EPOCH });
    expectRefuses(eg.fullRecord(eg.keyOf(eg.object({ a: eg.null })), eg.number), {});
    expectRefuses(eg.fullRecord(eg.literal('a'), eg.number), {});
  });

  test('refuses, when declared, keys that cannot be listed', () => {
    expect(() => eg.fullRecord(eg.string, eg.number)).toThrow(/set of literals/);
  });
});

test('eg.map checks and converts keys and values', () => {
  const Counts = eg.map(eg.string, eg.number);
  expectAccepts(Counts, new Map(), new Map([['a', NaN]]));
  expectRefuses(Counts, {}, [['a', 1]], new Set(), new Map([[1, 1]]), Object.create(Map.prototype));
  expect(refusals(Counts, new Map([['a', 'x']]))).toEqual(['type a']);
  expectConverts(eg.map(Instant, Instant), new Map([[ISO, ISO]]), new Map([[EPOCH, EPOCH]]));
});

test('eg.set checks and converts items', () => {
  expectAccepts(eg.set(eg.number), new Set(), new Set([1]));
  expectRefuses(eg.set(eg.number), [1], new Map(), new WeakSet());
  expect(refusals(eg.set(eg.number), new Set([1, 'x']))).toEqual(['type 1']);
  expectConverts(eg.set(Instant), new Set([ISO]), new Set([EPOCH]));
});

test('encoding keeps the entries whose keys decode to neither a string nor a number', () => {
  const wire = { true: 'yes' };
  expectConverts(eg.record(BooleanFromString, eg.string), wire, wire);
});

test("eg.map and eg.set take another realm's collections", () => {
  expectAccepts(eg.map(eg.string, eg.number), runInNewContext('new Map([["a", 1]])'));
  expectAccepts(eg.set(eg.number), runInNewContext('new Set([1])'));
});

test('a key that decodes to an object stays as it was written', () => {
  const ByDay = eg.record(DateFromISOString, NumberFromString);
  expectConverts(ByDay, { '2024-02-29': '1' }, { '2024-02-29': 1 });
  expect(ByDay.is({ '2024-02-29': '1' })).toBe(false);
});

test("another realm's Map is merged and reported as ours is", () => {
  const converting = (key) => eg.map(eg.string, eg.object({ [key]: NumberFromString }));
  const Both = eg.intersection([converting('a'), converting('b')]);
  const decoded = Both.assertDecode(runInNewContext('new Map([["k", { a: "1", b: "2" }]])'));
  expect(decoded).toEqual(new Map([['k', { a: 1, b: 2 }]]));
  const unset = runInNewContext('new Map([["k", undefined]])');
  expect(refusals(eg.map(eg.string, eg.number), unset)).toEqual(['type k']);
});

describe('eg.strictRecord', () => {
  const Stock = eg.strictRecord(eg.literals('red', 'blue'), Instant);

  test('reports each key outside the domain, beside the invalid values', () => {
    expect(refusals(Stock, { green: ISO, red: 1, pink: 1 })).toEqual([
      'unknown_key green',
      'type red',
      'unknown_key pink',
    ]);
    expectRefuses(Stock, { green: EPOCH }, JSON.parse('{"__proto__":1}'), [], null);
    expect(refusals(eg.strictRecord(eg.int, eg.int), { 1: 1, '01': 1 })).toEqual([
      'unknown_key 01',
    ]);
  });

  test("lets a literal key be absent, also one of io-ts's", () => {
    expectAccepts(Stock, {});
    expectConverts(Stock, { blue: ISO }, { blue: EPOCH });
    expectAccepts(eg.strictRecord(t.keyof({ a: 0, b: 0 }), eg.int), { a: 1 });
  });
});
