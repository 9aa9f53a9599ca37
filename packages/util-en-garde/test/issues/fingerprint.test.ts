import { eg, t } from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { always, errorOf } from './failures.js';

const countPrints = (codec, ...values) =>
  new Set(values.map((value) => errorOf(codec, value).fingerprint)).size;

describe.each([
  ['our codecs', eg],
  ['plain io-ts', { ...t, object: t.type }],
])('the fingerprint from %s', (_, { object, array, tuple, record, string, number }) => {
  const Row = object({ id: number, size: number });
  const good = { id: 1, size: 1 };
  const badId = { id: 'x', size: 1 };
  const badSize = { id: 1, size: 'x' };

  it('ignores the value, the index, and how many rows have the mistake', () => {
    const lists = [[badId], [good, good, badId], [badId, badId], [{ id: 'y', size: 2 }]];
    expect(countPrints(array(Row), ...lists)).toBe(1);
  });

  it('ignores the record key', () => {
    const records = [{ ada: badId }, { 7: badId }, { a: good, 'b c': badId }];
    expect(countPrints(record(string, Row), ...records)).toBe(1);
  });

  it('ignores the order of the mistakes', () => {
    expect(countPrints(array(Row), [badId, badSize], [badSize, badId])).toBe(1);
  });

  it('differs by field, by code and by the set of mistakes', () => {
    expect(countPrints(Row, badId, badSize, { size: 1 }, { id: 'x', size: 'x' }, null)).toBe(5);
  });

  it('differs by the place in a tuple', () => {
    expect(countPrints(tuple([number, number]), ['x', 1], [1, 'x'])).toBe(2);
  });

  it("differs by the codec's name", () => {
    const named = (name) => errorOf(object({ id: number }, name), {}).fingerprint;
    expect(named('User')).not.toBe(named('Order'));
  });
});

describe('the fingerprint', () => {
  it('ignores the name of an unknown key, and the key of a Map', () => {
    expect(countPrints(eg.exactStrict(eg.object({})), { a: 1 }, { b: 1, c: 1 })).toBe(1);
    const Scores = eg.map(eg.string, eg.number);
    expect(countPrints(Scores, new Map([['a', '']]), new Map([['b', '']]))).toBe(1);
  });

  it('ignores whether the list of issues was cut', () => {
    expect(countPrints(eg.array(eg.string), [0], Array(5000).fill(0))).toBe(1);
  });

  it("ignores the index in a problem's path, its message and its details", () => {
    const List = eg
      .array(eg.string)
      .check(({ length }) =>
        always('last', { path: [length - 1], message: `item ${length}`, details: length })(),
      );
    expect(countPrints(List, ['a'], ['a', 'b'])).toBe(1);
  });

  it.each([
    ['an object', eg.object({ a: eg.string, b: eg.string })],
    ['an optional object', eg.object({ a: eg.string, b: eg.string }).optional],
    [
      'an intersection',
      eg.intersection([eg.object({ a: eg.string }), eg.object({ b: eg.string })]),
    ],
  ])('differs by the field of %s that a problem names', (_, codec) => {
    const Checked = codec.check(({ a }) => ({ code: 'wrong', path: [a] }));
    expect(countPrints(Checked, { a: 'a', b: '' }, { a: 'b', b: '' })).toBe(2);
  });
});
