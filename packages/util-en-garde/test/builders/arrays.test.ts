import { eg } from 'util-en-garde';
import { describe, expect, test, vi } from 'vitest';
import {
  EPOCH,
  expectAccepts,
  expectConverts,
  expectRefuses,
  Instant,
  ISO,
  refusals,
} from '../codec/verdicts.js';

describe('eg.array', () => {
  test('accepts arrays and nothing that only resembles one', () => {
    expectAccepts(eg.array(eg.number), [], [1, NaN]);
    expectRefuses(eg.array(eg.unknown), { length: 0 }, 'ab', new Set(), new Uint8Array(1), null);
  });

  test('reports every wrong item at its index', () => {
    expect(refusals(eg.array(eg.number), ['a', 1, null])).toEqual(['type 0', 'type 2']);
  });

  test('takes a hole as undefined', () => {
    expectAccepts(eg.array(eg.number.optional), [1, , 3]);
    expect(eg.array(eg.number.withDefault(2)).assertDecode([1, , 3])).toStrictEqual([1, 2, 3]);
  });

  test('converts its items both ways', () => {
    expectConverts(eg.array(Instant.nullable), [null, ISO], [null, EPOCH]);
  });
});

test('eg.nonEmptyArray needs an item', () => {
  expectRefuses(eg.nonEmptyArray(eg.number), [], ['a'], 'a');
  expect(refusals(eg.nonEmptyArray(eg.number), [])).toEqual(['min_length']);
  expectConverts(eg.nonEmptyArray(Instant), [ISO], [EPOCH]);
});

test('eg.emptyArray has no item', () => {
  expectAccepts(eg.emptyArray, []);
  expectRefuses(eg.emptyArray, [undefined], '', { length: 0 });
});

describe('eg.tuple', () => {
  const Pair = eg.tuple([eg.string, eg.number]);

  test('checks each position', () => {
    expectAccepts(Pair, ['a', 1]);
    expectRefuses(Pair, { 0: 'a', 1: 1, length: 2 }, ['a']);
    expect(refusals(Pair, [1, 'a'])).toEqual(['type 0', 'type 1']);
    expect(refusals(Pair, ['a'])).toEqual(['missing 1']);
  });

  test('strips extra items when decoding, so a longer array does not pass is', () => {
    expect(Pair.assertDecode(['a', 1, true])).toEqual(['a', 1]);
    expect(Pair.is(['a', 1, true])).toBe(false);
  });

  test('lets an optional last item be absent', () => {
    expectAccepts(eg.tuple([eg.string, eg.number.optional]), ['a'], ['a', undefined]);
  });

  test('converts each position both ways', () => {
    expectConverts(eg.tuple([eg.string, Instant]), [ISO, ISO], [ISO, EPOCH]);
  });
});

describe('eg.tupleWithRest', () => {
  test('checks and converts the items after the positions', () => {
    const Row = eg.tupleWithRest([eg.string], Instant);
    expectAccepts(Row, ['a']);
    expectConverts(Row, [ISO, ISO, ISO], [ISO, EPOCH, EPOCH]);
    expect(refusals(Row, ['a', ISO, 1])).toEqual(['type 2']);
    expect(refusals(Row, [])).toEqual(['missing 0']);
  });

  test('refuses extra items when the rest is eg.never', () => {
    const One = eg.tupleWithRest([eg.string], eg.never);
    expectAccepts(One, ['a']);
    expectRefuses(One, ['a', 'b'], ['a', undefined]);
  });

  test('needs no positions', () => {
    expectAccepts(eg.tupleWithRest([], eg.number), [], [1, 2]);
  });
});

describe('eg.lenientArray', () => {
  function spied(item) {
    const dropped = [];
    const onDrop = (issues) => dropped.push(issues.map(({ path }) => path.join('.')));
    return { Rows: eg.lenientArray(item, onDrop), dropped };
  }

  test('keeps the good rows and hands over the issues of each dropped row', () => {
    const { Rows, dropped } = spied(eg.object({ id: eg.number, at: Instant }));
    const rows = [{}, { id: 1, at: ISO }, null];
    expect(eg.object({ rows: Rows }).assertDecode({ rows })).toEqual({
      rows: [{ id: 1, at: EPOCH }],
    });
    expect(dropped).toEqual([['rows.0.id', 'rows.0.at'], ['rows.2']]);
  });

  test('needs no onDrop, and returns a clean list by reference', () => {
    expect(eg.lenientArray(eg.number).assertDecode([1, 'x', , 3])).toStrictEqual([1, 3]);
    expectAccepts(eg.lenientArray(eg.number), [1, NaN]);
  });

  test('still refuses what is not an array', () => {
    expectRefuses(eg.lenientArray(eg.number), {}, undefined);
  });

  test('is strict and silent as a guard', () => {
    const { Rows, dropped } = spied(eg.number);
    expect(Rows.is([1, 'x'])).toBe(false);
    expect(dropped).toEqual([]);
  });

  test('reports a row once when a sibling fails', () => {
    const { Rows, dropped } = spied(eg.number);
    const Page = eg.object({ rows: Rows, total: eg.number });
    expect(refusals(Page, { rows: ['x'] })).toEqual(['missing total']);
    expect(dropped).toEqual([['rows.0']]);
  });

  test('reports only the rows of the union member that wins', () => {
    const { Rows, dropped } = spied(eg.number);
    const Page = eg.union([eg.object({ rows: Rows, a: eg.number }), eg.object({ rows: Rows })]);
    expect(Page.assertDecode({ rows: [1, 'x'] })).toEqual({ rows: [1] });
    expect(dropped).toEqual([['rows.1']]);
  });

  test('may drop more rows than the limit on issues', () => {
    const onDrop = vi.fn<any>();
    const rows = [...Array(1500).fill('x'), 1];
    expect(eg.lenientArray(eg.number, onDrop).assertDecode(rows)).toEqual([1]);
    expect(onDrop).toHaveBeenCalledTimes(1500);
  });

  test('gives the true path when nested in itself', () => {
    const { Rows, dropped } = spied(eg.number);
    expect(eg.lenientArray(Rows).assertDecode([null, [1, 'x']])).toEqual([[1]]);
    expect(dropped).toEqual([['1.1']]);
  });

  test('encodes its items', () => {
    expectConverts(eg.lenientArray(Instant), [ISO], [EPOCH]);
  });
});
