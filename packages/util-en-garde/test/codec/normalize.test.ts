import * as t from 'io-ts';
import { Codec, eg, email, max, minLength, ObjectCodec } from 'util-en-garde';
import { parseJson, stringifyJson } from 'util-en-garde/json';
import { toJsonSchema } from 'util-en-garde/json-schema';
import { expect, test, vi } from 'vitest';
import { EPOCH, Instant, ISO, refusals } from './verdicts.js';

const trim = (text) => text.trim();
const Trimmed = eg.string.normalize(trim);

test('later checks see the result', () => {
  expect(Trimmed.check(email).assertDecode(' ada@example.com ')).toBe('ada@example.com');
  expect(refusals(Trimmed.check(minLength(1)), '  ')).toEqual(['min_length']);
});

test('the input and the result must both pass the rules before it', () => {
  const Filled = eg.string.check(minLength(2)).normalize(trim);
  expect(refusals(eg.array(Filled), ['a', ' a ', ' ab '])).toEqual([
    'min_length 0',
    'min_length 1',
  ]);
  const Small = eg.int.check(max(9)).normalize((n) => Math.min(n, 9) / 2);
  expect(refusals(eg.array(Small), [10, 3, 4])).toEqual(['max 0', 'type 1']);
});

test('an object that was changed in place is tested again', () => {
  const Emptied = eg.object({ a: eg.int }).normalize((value) => delete value.a && value);
  expect(refusals(Emptied, { a: 1 })).toEqual(['missing a']);
});

test('it gets the decoded value once, and is and encode do not call it', () => {
  const floor = vi.fn<(value: any) => any>(() => EPOCH);
  const Day = Instant.normalize(floor);
  expect(Day.assertDecode('1970-01-01T12:00:00.000Z')).toBe(EPOCH);
  expect([Day.is(new Date(5)), Day.encode(EPOCH), refusals(Day, 1)]).toEqual([true, ISO, ['type']]);
  expect(floor.mock.calls).toEqual([[new Date('1970-01-01T12:00Z')]]);
  expect(stringifyJson(Trimmed, ' a ')).toBe('" a "');
});

test('only what changed is copied', () => {
  const Form = eg.object({ tags: eg.array(Trimmed), name: Trimmed });
  const input = Object.freeze({ tags: ['a'], name: ' b' });
  const value = Form.assertDecode(input);
  expect(value).toEqual({ tags: ['a'], name: 'b' });
  expect(value.tags).toBe(input.tags);
  expect(Form.assertDecode(value)).toBe(value);
});

test.each<[string, any, unknown, unknown]>([
  ['a union', eg.union([Trimmed, eg.string]), ' a', 'a'],
  ['a union that it fails', eg.union([Trimmed.check(minLength(1)), eg.string]), ' ', ' '],
  ['a default', eg.object({ a: Trimmed.withDefault('x') }), { a: ' a' }, { a: 'a' }],
  ['a fallback', Trimmed.check(minLength(1)).withFallback('x'), ' ', 'x'],
  ['lenientArray', eg.lenientArray(Trimmed.check(minLength(1))), [' ', ' a'], ['a']],
  ['a record', eg.record(Trimmed, Trimmed), { ' k': ' a' }, { k: 'a' }],
  ['a Set', eg.set(Trimmed), new Set([' a']), new Set(['a'])],
  ['a pipe', Trimmed.pipe(Instant), ` ${ISO}`, EPOCH],
  ['an intersection', eg.intersection([eg.string, Trimmed]), ' a', 'a'],
  ['io-ts', new Codec(t.array(Trimmed)), [' a'], ['a']],
  ['a foreign type', new Codec(t.string).normalize(trim), ' a', 'a'],
  ['an absent key', eg.object({ a: Trimmed.optional }), {}, {}],
  [
    'a tag',
    eg.union([
      eg.object({ tag: eg.literals('a', 'A').normalize(() => 'a') }),
      eg.object({ tag: eg.literal('b') }),
    ]),
    { tag: 'A' },
    { tag: 'a' },
  ],
  [
    'recursion',
    eg.recursion('Tree', (self) => eg.array(self).normalize((items) => items.slice(0, 1))),
    [[[], []], []],
    [[[]]],
  ],
])('it works with %s', (_, codec, input, value) => {
  expect(codec.assertDecode(input)).toStrictEqual(value);
  expect(codec.is(value)).toBe(true);
});

test('two keys that become one are an issue', () => {
  expect(refusals(eg.record(Trimmed, eg.int), { a: 1, ' a': 2 })).toEqual(['custom  a']);
});

test('an object codec stays one, and keeps it where it keeps checks', () => {
  const Range = eg
    .object({ from: eg.int, to: eg.int })
    .normalize((range) => ({ ...range, to: Math.max(range.from, range.to) }));
  expect(Range).toBeInstanceOf(ObjectCodec);
  const [input, value] = [
    { from: 2, to: 1 },
    { from: 2, to: 2 },
  ];
  const kept = [eg.extend(Range, { id: eg.int.optional }), eg.exact(Range), eg.required(Range)];
  for (const codec of kept) expect(codec.assertDecode(input)).toEqual(value);
  for (const codec of [eg.partial(Range), eg.pick(Range, ['to'])])
    expect(codec.assertDecode(input)).toBe(input);
  expect(Range.create(input)).toEqual(value);
  const Wide = Range.checkFields(['from', 'to'], ({ from, to }) =>
    from === to ? { code: 'empty' } : undefined,
  );
  expect(refusals(Wide, input)).toEqual(['empty']);
});

test('a normalized field reaches checkFields while another field is wrong', () => {
  const check = vi.fn<(value: any) => any>();
  eg.object({ a: Trimmed, b: eg.int }).checkFields(['a'], check).safeDecode({ a: ' a' });
  expect(check.mock.calls).toEqual([[{ a: 'a' }]]);
});

test('parseJson gives it exact numbers', () => {
  const Id = eg.object({ id: eg.bigint.normalize((id) => -id) }).normalize((row) => ({ ...row }));
  expect(parseJson(Id, '{"id":9007199254740993}')).toEqual({ id: -9007199254740993n });
});

test('JSON Schema describes input that is normal already', () => {
  const schema = toJsonSchema(eg.string.check(minLength(1), email));
  expect(toJsonSchema(eg.string.check(minLength(1)).normalize(trim).check(email))).toEqual(schema);
});

test('what is no function, or returns a promise, is a TypeError', () => {
  expect(() => eg.string.normalize('NFC')).toThrow(TypeError);
  expect(() => eg.unknown.normalize(async (value) => value).safeDecode(1)).toThrow(/promise/);
  const promise = Promise.resolve();
  expect(eg.unknown.normalize((value) => value).assertDecode(promise)).toBe(promise);
});
