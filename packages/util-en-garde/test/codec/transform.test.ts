import * as t from 'io-ts';
import { Codec, eg, mapFromObject, max, setFromArray } from 'util-en-garde';
import { parseJson, safeParseJson, stringifyJson } from 'util-en-garde/json';
import { toJsonSchema } from 'util-en-garde/json-schema';
import { describe, expect, test, vi } from 'vitest';
import { EPOCH, Instant, ISO, refusals } from './verdicts.js';

const Size = eg.string.transform((text, fail) => (text === '' ? fail('is empty') : text.length));
const Sized = eg.object({ size: Size });

test('it gets the decoded value, once', () => {
  const getTime = vi.fn<(value: any) => any>((date) => date.getTime());
  const Time = Instant.transform(getTime);
  expect([Time.assertDecode(ISO), refusals(Time, 1)]).toEqual([0, ['type']]);
  expect(getTime.mock.calls).toEqual([[EPOCH, expect.any(Function)]]);
});

test('fail gives a custom issue, and other issues speak of the wire', () => {
  expect(eg.array(Sized).safeDecode([{ size: '' }, { size: 1 }, {}]).issues).toMatchObject([
    { code: 'custom', path: [0, 'size'], message: 'is empty', value: '' },
    { code: 'type', message: 'expected string, received number' },
    { code: 'missing', message: 'missing, expected string' },
  ]);
});

test('what it throws is passed on, whatever is around it', () => {
  const codec = eg.string.transform((text) => JSON.parse(text)).withFallback(1);
  expect(() => codec.safeDecode('{')).toThrow(SyntaxError);
});

test('what is no function, or returns a promise, is a TypeError', async () => {
  expect(() => eg.string.transform()).toThrow(TypeError);
  const Late = eg.object({ a: eg.string.transform(() => Promise.reject(new Error('lost'))) });
  expect(() => Late.safeDecode({ a: 'a' })).toThrow(/promise/);
  await expect(Late.safeDecodeAsync({ a: 'a' })).rejects.toThrow(/promise/);
});

const same = { decode: (value) => value, encode: (value) => value };
const tagged = (tag) => eg.object({ tag: eg.literal(tag).transform((text) => text.toUpperCase()) });

test.each<[string, any, unknown, unknown]>([
  ['a check', Size.check(max(2)), 'ab', 2],
  ['another transform', Size.transform((size) => [size]), 'ab', [2]],
  ['normalize', Sized.normalize(({ size }) => ({ size: size + 1 })), { size: 'a' }, { size: 2 }],
  ['a default', eg.object({ a: Sized.withDefault({ size: 7 }) }), {}, { a: { size: 7 } }],
  [
    'a default before it',
    eg.object({ a: eg.string.withDefault('1').transform(Number) }),
    {},
    { a: 1 },
  ],
  ['optional before it', eg.object({ a: eg.string.optional.transform(Boolean) }), {}, { a: false }],
  ['optional after it', eg.object({ a: Size.optional }), {}, {}],
  ['a fallback', Size.withFallback(7), '', 7],
  ['an untagged union', eg.array(eg.union([Size, eg.string])), ['a', ''], [1, '']],
  [
    'a union of objects',
    eg.union([Sized, eg.object({})]).withDefault({}),
    { size: 'a' },
    { size: 1 },
  ],
  ['a tagged union', eg.taggedUnion('tag', [tagged('a'), tagged('b')]), { tag: 'b' }, { tag: 'B' }],
  ['lenientArray', eg.lenientArray(Size), ['', 'a'], [1]],
  ['a record', eg.record(Size, Size), { ab: 'a' }, { 2: 1 }],
  ['a full record', eg.fullRecord(eg.literal('a'), Size), { a: 'a' }, { a: 1 }],
  ['setFromArray', setFromArray(Size), ['a'], new Set([1])],
  ['mapFromObject', mapFromObject(Size), { a: 'a' }, new Map([['a', 1]])],
  ['a pipe', Size.pipe(eg.int), 'a', 1],
  ['a conversion', eg.convert(Sized, Sized, same), { size: 'a' }, { size: 1 }],
  ['a brand', eg.brand('One', Size, (size) => size === 1), 'a', 1],
  ['exact', eg.exact(Sized), { size: 'a', other: 1 }, { size: 1 }],
  ['extend', eg.extend(Sized, { at: Instant }), { size: 'a', at: ISO }, { size: 1, at: EPOCH }],
  ['required', eg.required(eg.partial(Sized)), { size: 'a' }, { size: 1 }],
  [
    'an intersection',
    eg.intersection([Sized, t.type({ id: t.number })]),
    { size: 'a', id: 2 },
    { size: 1, id: 2 },
  ],
  ['parts that share it', eg.intersection([Sized, Sized]), { size: 'a' }, { size: 1 }],
  [
    'recursion',
    eg.recursion('Sum', (self) =>
      eg.array(eg.union([Size, self])).transform((sizes) => sizes.reduce((a, b) => a + b)),
    ),
    ['a', ['bc', ['d']]],
    4,
  ],
  ['io-ts', new Codec(t.union([t.array(Size), t.null])), ['a'], [1]],
  ['a default around io-ts', new Codec(t.array(Size)).withDefault([7]), undefined, [7]],
  ['a foreign type', new Codec(t.string).transform(Number), '1', 1],
])('it decodes with %s', (_, codec, input, value) => {
  expect(codec.assertDecode(input)).toStrictEqual(value);
});

test('the rules after it hold for a default too', () => {
  expect(refusals(Size.check(max(2)), 'abc')).toEqual(['max']);
  expect(refusals(Size.check(max(2)).withDefault(3), undefined)).toEqual(['max']);
});

test('a key stays required', () => {
  expect(refusals(eg.required(eg.partial(Sized)), {})).toEqual(['missing size']);
  expect(refusals(eg.fullRecord(eg.literal('a'), Size), {})).toEqual(['missing a']);
});

test('create trusts its type, and tests the other fields', () => {
  const Row = eg.object({ size: Size, id: eg.int });
  expect(Row.create({ size: 3, id: 1 })).toEqual({ size: 3, id: 1 });
  expect(() => Row.create({ size: 3, id: 1.5 })).toThrow(/1 issue\n {2}id/);
});

test('parseJson gives it exact numbers, and places its refusal', () => {
  const Post = eg.object({ id: eg.bigint }).transform(({ id }) => String(id));
  expect(parseJson(eg.array(Post), '[{"id":9007199254740993}]')).toEqual(['9007199254740993']);
  expect(safeParseJson(Sized, '{\n"size": ""}').issues).toMatchObject([{ line: 2, column: 9 }]);
});

test('JSON Schema describes the wire', () => {
  expect(toJsonSchema(Sized)).toEqual(toJsonSchema(eg.object({ size: eg.string })));
});

describe('is and encode throw a TypeError, whatever the value,', () => {
  test.each<[string, any]>([
    ['the root', Size.check(max(2)).optional],
    ['rows[*].size', eg.object({ id: eg.int, rows: eg.array(Sized).optional })],
    ['[1]', eg.tuple([eg.int, eg.union([eg.null, Size.withDefault(1)])])],
    ['next.size', eg.partial({ next: eg.lazy(() => Sized) })],
    ['size', eg.recursion('List', (self) => eg.partial({ next: self, size: Size }))],
    ['[*]', setFromArray(Size)],
  ])('that names %s', (path, codec) => {
    for (const use of [codec.is, codec.encode, (value) => stringifyJson(codec, value)]) {
      expect(() => use(undefined)).toThrow(TypeError);
      expect(() => use({})).toThrow(` at ${path} goes one way. Use eg.convert`);
    }
  });

  test('also through io-ts, on either side', () => {
    for (const codec of [t.array(Size), eg.tuple([Size]), new Codec(t.array(Size)).optional]) {
      expect(() => codec.is([1])).toThrow(/eg\.convert/);
      expect(() => codec.encode([1])).toThrow(/eg\.convert/);
    }
  });
});

test("a check on its result never gets the value of a union's other member", () => {
  const Day = eg.string.transform((text) => new Date(text)).refine((day) => day.getTime() >= 0);
  const Digits = eg.int.transform(String).refine((text) => text.startsWith('1'));
  expect(eg.union([Day, eg.null]).withDefault(null).assertDecode(undefined)).toBe(null);
  expect(eg.union([Day, eg.boolean]).withFallback(false).assertDecode(1)).toBe(false);
  const Either = eg.object({ at: eg.union([Day, Digits]) }).normalize((value) => ({ ...value }));
  expect(Either.assertDecode({ at: 12 })).toEqual({ at: '12' });
  expect(Either.assertDecode({ at: ISO })).toEqual({ at: new Date(ISO) });
});
