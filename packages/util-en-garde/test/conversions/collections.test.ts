import { DateFromISOString, eg, IntFromString, mapFromObject, setFromArray } from 'util-en-garde';
import { expect, test, vi } from 'vitest';
import { issuesFor, messagesFor } from '../checks/verdicts.js';

test('mapFromObject converts its values both ways', () => {
  const Dates = mapFromObject(DateFromISOString);
  const wire = { '001': '1970-01-01T00:00:00.000Z' };
  const map = new Map([['001', new Date(0)]]);
  expect(Dates.assertDecode(wire)).toEqual(map);
  expect(Dates.encode(map)).toEqual(wire);
  expect([map, wire, new Map([['a', 1]])].map(Dates.is)).toEqual([true, false, false]);
  expect(issuesFor(Dates, { a: 1 })).toMatchObject([{ code: 'type', path: ['a'] }]);
});

test('__proto__ is a key like any other', () => {
  const Flags = mapFromObject(eg.object({ admin: eg.boolean }));
  const text = '{"__proto__":{"admin":true}}';
  const map = Flags.assertDecode(JSON.parse(text));
  expect([...map.keys()]).toEqual(['__proto__']);
  expect(JSON.stringify(Flags.encode(map))).toBe(text);
  expect(Flags.encode(map).admin).toBeUndefined();
});

test('an object whose entries are not its keys is refused, not read as empty', () => {
  const Texts = mapFromObject(eg.string);
  expect(messagesFor(Texts, new Map([['a', 'b']]))).toEqual([
    'expected a plain object, received Map',
  ]);
  expect(messagesFor(Texts, new URLSearchParams('a=b'))).toHaveLength(1);
  expect(Texts.assertDecode(Object.create(null))).toEqual(new Map());
});

test('setFromArray converts its items both ways, in order', () => {
  const Ids = setFromArray(IntFromString);
  expect([...Ids.assertDecode(['2', '1'])]).toEqual([2, 1]);
  expect(Ids.encode(new Set([2, 1]))).toEqual(['2', '1']);
  expect([new Set([1]), new Set(['1']), [1]].map(Ids.is)).toEqual([true, false, false]);
});

test('an item that the Set would drop is an issue at its index', () => {
  expect(issuesFor(setFromArray(IntFromString), ['1', '2', '01', '2'])).toMatchObject([
    { path: [2], message: 'repeats an earlier item' },
    { path: [3], message: 'repeats an earlier item' },
  ]);
  expect(setFromArray(eg.object({})).assertDecode([{}, {}]).size).toBe(2);
});

test('a check inside runs once for each valid value, however deep', () => {
  const check = vi.fn<() => undefined>();
  mapFromObject(setFromArray(mapFromObject(eg.number.check(check)))).assertDecode({
    a: [{ b: 1 }],
  });
  expect(check).toHaveBeenCalledOnce();
});
