import { DateFromUnixTime, eg } from 'util-en-garde';
import { toSearchParams } from 'util-en-garde/strings';
import { expect, test } from 'vitest';
import { read } from './outcomes.js';

const write = (codec, value) => decodeURIComponent(toSearchParams(codec, value).toString());
const holding = (a) => eg.object({ a });

test('it writes the wire side, with dots for nesting and a repeated name for a list', () => {
  const Order = eg.object({
    at: eg.date,
    since: DateFromUnixTime,
    ids: eg.set(eg.bigint),
    items: eg.array(eg.object({ n: eg.number, on: eg.boolean })),
  });
  const value = {
    at: new Date(0),
    since: new Date(60_000),
    ids: new Set([1n, 2n]),
    items: [{ n: -0, on: false }],
  };
  expect(write(Order, value)).toBe(
    'at=1970-01-01T00:00:00.000Z&since=60&ids=1&ids=2&items.0.n=-0&items.0.on=false',
  );
});

test('an empty string, an empty list and null write nothing', () => {
  const Empty = eg.object({ a: eg.string, b: eg.array(eg.string), c: eg.int.nullable });
  expect(write(Empty, { a: '', b: [], c: null })).toBe('');
  expect(write(Empty, { a: '', b: ['', 'x'], c: null })).toBe('b=x');
});

test('only declared keys are written, getters too', () => {
  class User {
    password = 'hunter2';
    get a() {
      return 1;
    }
  }
  expect(write(holding(eg.int), new User())).toBe('a=1');
  expect(write(eg.exactStrict(holding(eg.int)), { a: 1, password: 'hunter2' })).toBe('a=1');
});

test.each([
  [holding(eg.union([eg.string, eg.array(eg.string)])), { a: ['x'] }],
  [holding(eg.tuple([eg.int.nullable, eg.int])), { a: [null, 1] }],
  [holding(eg.unknown), { a: { b: ['x'], c: ['x', 'y'] } }],
  [eg.object({ 'a.b': eg.int, a: eg.object({ b: eg.int }) }), { 'a.b': 1, a: { b: 2 } }],
  [eg.record(eg.string, eg.int), { ['__proto__']: 1, 'a b&c=]': 2 }],
])('it picks names that read back: %#', (codec, value) => {
  expect(read(codec, toSearchParams(codec, value).toString())).toEqual(value);
});

test.each([
  ['a["x.y"]: its key would read as nesting', eg.record(eg.string, eg.int), { 'x.y': 1 }],
  ['a["x[0]"]: its key would read as nesting', eg.record(eg.string, eg.int), { 'x[0]': 1 }],
  ['a[""]: its key is empty', eg.record(eg.string, eg.int), { '': 1 }],
  ['a: text cannot carry this NaN', eg.number, Number.NaN],
  ['a.at: text cannot carry this Date', eg.unknown, { at: new Date(0) }],
  ['a: a query cannot carry a file', eg.instanceof(File), new File([], 'a')],
  ['a: it holds half a surrogate pair', eg.string, '\ud800'],
])('%s is a TypeError', (message, codec, a) => {
  expect(() => toSearchParams(holding(codec), { a })).toThrow(
    new TypeError(`Cannot write ${message}`),
  );
});

test('so is a value too deep to be read', () => {
  const cycle = { a: {} };
  cycle.a = cycle;
  expect(() => toSearchParams(holding(eg.unknown), cycle)).toThrow('over 100 levels deep');
});
