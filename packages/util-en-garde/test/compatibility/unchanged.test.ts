import * as incumbent from '@cloudflare/util-en-garde';
import * as ioTs from 'io-ts';
import { withFallback } from 'io-ts-types';
import * as successor from 'util-en-garde';
import { describe, expect, test } from 'vitest';
import { EPOCH, ISO } from '../codec/verdicts.js';
import { ForeignDate } from './foreign-date.js';

test('every export and builder of the incumbent is here', () => {
  const exported = Object.keys(incumbent).filter((name) => !/^(default|__|module)/.test(name));
  expect(Object.keys(successor)).toEqual(expect.arrayContaining(exported));
  expect(Object.keys(successor.eg)).toEqual(expect.arrayContaining(Object.keys(incumbent.eg)));
  expect(successor.t.Type).toBe(ioTs.Type);
});

describe.each([
  ['the incumbent', incumbent],
  ['util-en-garde', successor],
])('in %s', (_, { eg, t, Codec, ObjectCodec, EnGardeAssertionError, isLeft, isRight }) => {
  const Item = eg.object({ id: eg.number });

  test('unknown keys pass through an object, exact strips them and exactStrict refuses them', () => {
    const input = { id: 1, extra: true };
    expect(Item.assertDecode(input)).toBe(input);
    expect(eg.exact(Item).assertDecode(input)).toEqual({ id: 1 });
    expect(eg.exact(Item).is(input)).toBe(true);
    expect(isLeft(eg.exactStrict(Item).decode(input))).toBe(true);
  });

  test('eg.number accepts NaN and Infinity', () => {
    expect([NaN, Infinity].map(eg.number.assertDecode)).toEqual([NaN, Infinity]);
  });

  test('a tuple strips extra items', () => {
    expect(eg.tuple([eg.number]).assertDecode([1, 2])).toEqual([1]);
  });

  test('a record drops keys outside its domain and does not require every key', () => {
    const domains = [eg.union([eg.literal('a'), eg.literal('b')]), eg.enum({ A: 'a', B: 'b' })];
    for (const domain of domains) {
      expect(eg.record(domain, eg.number).assertDecode({ a: 1, c: 'x' })).toStrictEqual({ a: 1 });
    }
  });

  test("a record requires every key of io-ts's own literals", () => {
    const domains = [t.keyof({ a: null, b: null }), t.union([t.literal('a'), t.literal('b')])];
    for (const domain of domains) {
      expect(isLeft(eg.record(domain, eg.number).decode({ a: 1 }))).toBe(true);
    }
  });

  test('pick and omit of an exactStrict object give a plain object', () => {
    const Strict = eg.exactStrict(eg.object({ a: eg.number, b: eg.number }));
    for (const codec of [eg.pick(Strict, ['a']), eg.omit(Strict, ['b'])]) {
      expect(isRight(codec.decode({ a: 1, extra: true }))).toBe(true);
    }
  });

  test('a key whose codec accepts undefined is optional', () => {
    const Loose = eg.object({ a: eg.unknown, b: eg.any, c: eg.undefined, d: Item.optional });
    expect(isRight(Loose.decode({}))).toBe(true);
  });

  test('the props of an object are codecs', () => {
    expect(Item.props.id).toBe(eg.number);
    expect(Item.props.id.optional.assertDecode(undefined)).toBeUndefined();
  });

  test("a tag with io-ts-types' withFallback applies its fallback", () => {
    const Reply = eg.union([
      eg.object({ ok: eg.literal(true), value: eg.number }),
      eg.object({ ok: withFallback(eg.literal(false), false) }),
    ]);
    expect([{}, { ok: 'x' }].map(Reply.assertDecode)).toEqual([{ ok: false }, { ok: false }]);
  });

  test('a wrapped io-ts conversion decodes and encodes as an optional field', () => {
    const Person = eg.object({ birthday: new Codec(ForeignDate).optional });
    expect(Person.assertDecode({ birthday: ISO })).toEqual({ birthday: EPOCH });
    expect(Person.encode({ birthday: EPOCH })).toEqual({ birthday: ISO });
    expect(Person.encode({})).toEqual({});
  });

  test('the classes are those of io-ts, and tell objects from other codecs', () => {
    expect(eg.string).toBeInstanceOf(Codec);
    expect(eg.string).toBeInstanceOf(t.Type);
    expect(Item).toBeInstanceOf(ObjectCodec);
    expect(Item).toBeInstanceOf(t.InterfaceType);
    expect(Item).not.toBeInstanceOf(Codec);
    expect(eg.exactStrict(Item)).toBeInstanceOf(ObjectCodec);
  });

  test('an assertion error is made from io-ts errors, and keeps them', () => {
    const errors = Item.decode({}).left;
    expect(new EnGardeAssertionError(errors).errors).toBe(errors);
    expect(() => Item.assertDecode({})).toThrow(EnGardeAssertionError);
  });

  test('validate reports below the context that it is given', () => {
    const context = [{ key: 'body', type: Item, actual: {} }];
    const [error] = Item.validate({}, context).left;
    expect(error.context.map(({ key }) => key)).toEqual(['body', 'id']);
  });

  test('builders take a name', () => {
    const named = [
      eg.object({}, 'Name'),
      eg.partial({}, 'Name'),
      eg.exact(Item, 'Name'),
      eg.array(Item, 'Name'),
      eg.tuple([Item], 'Name'),
      eg.union([Item, eg.null], 'Name'),
      eg.intersection([Item, Item], 'Name'),
      eg.record(eg.string, Item, 'Name'),
      eg.literal(1, 'Name'),
      eg.string.pipe(eg.string, 'Name'),
    ];
    expect(new Set(named.map(({ name }) => name))).toEqual(new Set(['Name']));
  });

  test('builders work as callbacks of map', () => {
    const Color = eg.union(['red', 'blue'].map(eg.literal));
    const Strict = eg.union([Item, eg.object({ n: eg.null })].map(eg.exactStrict));
    expect(Color.assertDecode('blue')).toBe('blue');
    expect(() => Color.assertDecode('green')).toThrow(EnGardeAssertionError);
    expect(() => Strict.assertDecode({ id: 'x' })).toThrow(EnGardeAssertionError);
    expect([Item].map(eg.exactStrict)[0].name).toBe(eg.exactStrict(Item).name);
  });

  test('a union of a list with one member works', () => {
    expect(eg.union([eg.string]).assertDecode('a')).toBe('a');
  });

  test('an optional field encodes although the value fails its brand', () => {
    const Positive = eg.brand('Positive', eg.number, (n) => n > 0);
    const Row = eg.object({ n: Positive.optional, at: ForeignDate });
    expect(Row.encode({ n: -1, at: EPOCH })).toEqual({ n: -1, at: ISO });
  });
});
