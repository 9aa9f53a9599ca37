import { eg, minLength, setFromArray } from 'util-en-garde';
import { expect, test } from 'vitest';
import { faults, read } from './outcomes.js';

const holding = (a) => eg.object({ a });

test.each(['', 'a', 'a=', 'a=+%09', 'a=&a=', 'a[]=', { a: undefined }, { a: null }, { a: [] }])(
  'in %j the key is absent',
  (input) => {
    for (const codec of [eg.int, eg.boolean, eg.date, eg.bigint, eg.literals(1, 2)]) {
      expect(faults(holding(codec), input)).toEqual([['missing', 'a']]);
      expect(read(holding(codec.optional), input)).toStrictEqual({});
      expect(read(holding(codec.nullable), input)).toStrictEqual({ a: null });
      expect(read(holding(codec.nullish), input)).toStrictEqual({});
      expect(read(eg.partial({ a: codec.nullable }), input)).toStrictEqual({});
    }
    expect(read(holding(eg.int.withDefault(1)), input)).toEqual({ a: 1 });
    expect(read(holding(eg.int.nullable.withDefault(1)), input)).toEqual({ a: 1 });
    expect(read(holding(eg.int.withFallback(1)), input)).toEqual({ a: 1 });
    expect(read(holding(eg.array(eg.int)), input)).toEqual({ a: [] });
    expect(read(holding(eg.array(eg.int).optional), input)).toStrictEqual({});
    expect(read(holding(eg.array(eg.int).nullable), input)).toEqual({ a: null });
    expect(read(holding(eg.array(eg.int).withDefault([1])), input)).toEqual({ a: [1] });
    expect(read(holding(eg.set(eg.int)), input)).toEqual({ a: new Set() });
    expect(read(holding(setFromArray(eg.int)), input)).toEqual({ a: new Set() });
    expect(read(holding(eg.record(eg.string, eg.int)), input)).toEqual({ a: {} });
    expect(read(holding(eg.emptyArray), input)).toEqual({ a: [] });
    expect(faults(holding(eg.nonEmptyArray(eg.int)), input)).toEqual([['min_length', 'a']]);
  },
);

test('an empty string is absent, and one of spaces is not', () => {
  expect(faults(holding(eg.string.check(minLength(2))), 'a=')).toEqual([['missing', 'a']]);
  expect(read(holding(eg.string.nullable), 'a=')).toEqual({ a: null });
  expect(read(holding(eg.union([eg.int, eg.string]).optional), 'a=+')).toEqual({ a: ' ' });
  expect(read(holding(eg.array(eg.string).optional), 'a=+&a=')).toEqual({ a: [' '] });
});

const Address = eg.object({ street: eg.string, zip: eg.int });

test('an optional object whose fields were all left empty is absent', () => {
  expect(read(holding(Address.optional), 'a.street=&a.zip=+&a.other=1')).toStrictEqual({});
  expect(read(holding(Address.nullable), 'a.street=&a.zip=')).toEqual({ a: null });
  expect(faults(holding(Address.optional), 'a.street=&a.zip=1')).toEqual([
    ['missing', 'a', 'street'],
  ]);
});

test('a required object has its issues at the fields that were submitted', () => {
  expect(faults(holding(Address), '')).toEqual([['missing', 'a']]);
  expect(faults(holding(Address), 'a.street=')).toEqual([
    ['missing', 'a', 'street'],
    ['missing', 'a', 'zip'],
  ]);
});

test('a required object that needs no value is there without one', () => {
  const Options = eg.object({ dark: eg.boolean.withDefault(false), tags: eg.array(eg.string) });
  expect(read(holding(holding(Options)), '')).toEqual({ a: { a: { dark: false, tags: [] } } });
});

test('an empty item leaves its list, unless it is nullable or has a default', () => {
  const query = 'a=1&a=&a=3';
  expect(read(holding(eg.array(eg.int)), query).a).toEqual([1, 3]);
  expect(read(holding(eg.array(eg.int.optional)), query).a).toEqual([1, 3]);
  expect(read(holding(eg.array(eg.int.nullable)), query).a).toEqual([1, null, 3]);
  expect(read(holding(eg.array(eg.int.withDefault(0))), query).a).toEqual([1, 0, 3]);
  expect(read(eg.record(eg.string, eg.int), 'a=1&b=')).toStrictEqual({ a: 1 });
});

test('a row that was left empty is an issue, unless rows are optional', () => {
  const query = 'a[0].n=1&a[4].n=';
  const Row = eg.object({ n: eg.int });
  expect(faults(holding(eg.array(Row)), query)).toEqual([['missing', 'a', 4, 'n']]);
  expect(read(holding(eg.array(Row.optional)), query).a).toEqual([{ n: 1 }]);
});
