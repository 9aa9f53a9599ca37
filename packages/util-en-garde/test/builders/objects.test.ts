import { withFallback } from 'io-ts-types';
import { eg, t } from 'util-en-garde';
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

const Item = eg.object({ id: eg.number, note: eg.string.optional });

describe('eg.object', () => {
  test('accepts objects of any prototype', () => {
    const bare = Object.assign(Object.create(null), { id: 1 });
    expectAccepts(Item, { id: 1 }, bare, Object.assign(new Error('x'), { id: 1 }));
  });

  test('refuses what is not an object, even with no fields', () => {
    expectRefuses(eg.object({}), null, undefined, [], 'a', 1, () => {});
  });

  test('reports fields in the order they were declared', () => {
    expect(refusals(Item, { note: 1 })).toEqual(['missing id', 'type note']);
  });

  test('keeps unknown keys and their order through a conversion', () => {
    const Event = eg.object({ at: Instant });
    expectConverts(Event, { z: 1, at: ISO, a: 2 }, { z: 1, at: EPOCH, a: 2 });
    expect(Object.keys(Event.assertDecode({ z: 1, at: ISO, a: 2 }))).toEqual(['z', 'at', 'a']);
  });

  test('names the key whose codec is missing when declared', () => {
    expect(() => eg.object({ a: undefined })).toThrow(/"a".*eg\.lazy/);
    expect(() => eg.object({ a: { b: eg.string } })).toThrow(/Expected a codec for "a"/);
    expect(() => eg.object(Item)).toThrow(TypeError);
  });

  test('may have fields named like the members of a codec', () => {
    const props = { validate: eg.boolean, is: eg.boolean, props: eg.boolean, _tag: eg.boolean };
    const value = { validate: true, is: true, props: true, _tag: true };
    expectAccepts(eg.object(props), value);
    expectAccepts(eg.partial(props), {}, value);
    expectAccepts(eg.extend(eg.object({}), props), value);
  });
});

test('eg.partial makes every key optional, and still checks what is there', () => {
  const Filter = eg.partial({ id: eg.number, at: Instant });
  expectAccepts(Filter, {}, { id: undefined }, { id: 1, other: 1 });
  expectRefuses(Filter, [], null, { id: null });
  expectConverts(Filter, { at: ISO }, { at: EPOCH });
  expectConverts(Filter, { at: undefined }, { at: undefined });
});

describe('eg.exact', () => {
  test('strips unknown keys when decoding and when encoding', () => {
    expect(eg.exact(Item).assertDecode({ id: 1, admin: true })).toStrictEqual({ id: 1 });
    expect(eg.exact(Item).encode({ id: 1, admin: true })).toStrictEqual({ id: 1 });
    expectAccepts(eg.exact(Item), { id: 1 });
  });

  test('strips one level only', () => {
    const Box = eg.exact(eg.object({ item: Item }));
    expect(Box.assertDecode({ item: { id: 1, x: 1 }, y: 1 })).toEqual({ item: { id: 1, x: 1 } });
  });

  test('strips when encoding from inside every container', () => {
    const Public = eg.exact(Item);
    const Page = eg.object({
      list: eg.array(Public.nullable),
      byId: eg.record(eg.string, Public),
      pair: eg.tuple([eg.lazy(() => Public)]),
    });
    const page = (item) => ({ list: [item], byId: { a: item }, pair: [item] });
    expect(Page.encode(page({ id: 1, password: 'x' }))).toStrictEqual(page({ id: 1 }));
  });

  test("takes io-ts's own objects", () => {
    const Both = eg.exact(t.intersection([t.type({ a: t.number }), t.partial({ b: t.number })]));
    expect(Both.assertDecode({ a: 1, b: 2, c: 3 })).toEqual({ a: 1, b: 2 });
  });

  test('refuses, when declared, a codec that is not of an object', () => {
    for (const codec of [eg.string, eg.array(Item), Item.optional, eg.union([Item, Item])]) {
      expect(() => eg.exact(codec)).toThrow(/Expected the codec of an object/);
    }
  });
});

describe('eg.exactStrict', () => {
  test('refuses unknown keys beside its other issues', () => {
    expectAccepts(eg.exactStrict(Item), { id: 1 }, { id: 1, note: undefined });
    expectRefuses(eg.exactStrict(Item), { id: 1, x: undefined }, [], null);
    expect(refusals(eg.exactStrict(Item), { x: 1 })).toEqual(['missing id', 'unknown_key x']);
  });

  test('covers the combined keys of an intersection', () => {
    const Post = eg.exactStrict(eg.intersection([Item, eg.partial({ at: Instant })]));
    expectConverts(Post, { id: 1, at: ISO }, { id: 1, at: EPOCH });
    expect(refusals(Post, { id: 1, x: 1 })).toEqual(['unknown_key x']);
    expect(Object.keys(Post.props)).toEqual(['id', 'note', 'at']);
  });

  test('covers the combined keys when the parts are strict themselves', () => {
    const parts = [eg.exactStrict(Item), eg.exactStrict(eg.object({ title: eg.string }))];
    const Post = eg.exactStrict(eg.intersection(parts));
    expectAccepts(Post, { id: 1, title: 'a' });
    expect(refusals(Post, { id: 1, title: 'a', x: 1 })).toEqual(['unknown_key x']);
  });

  test('refuses a key that an inner eg.exact would strip', () => {
    expect(refusals(eg.exactStrict(eg.exact(Item)), { id: 1, x: 1 })).toEqual(['unknown_key x']);
  });
});

test('a check around eg.exact sees no unknown key, also when a check inside it has failed', () => {
  const seen: unknown[] = [];
  const Checked = eg
    .exact(Item.check(() => ({ code: 'inner' })))
    .check((value) => void seen.push(value));
  expect(refusals(Checked, { id: 1, admin: true })).toEqual(['inner']);
  expect(seen).toEqual([{ id: 1 }]);
});

test('a Response passes an object codec by having what that requires, and no other', () => {
  const Status = eg.object({ status: eg.union([eg.number, eg.lazy(() => eg.string)]) });
  const response = new Response();
  expectAccepts(Status, response, response);
  expectRefuses(eg.object({ status: eg.number.optional }), response);
});

test('an inherited key is not an unknown one', () => {
  expectAccepts(eg.exactStrict(Item), Object.assign(Object.create({ admin: true }), { id: 1 }));
});

test('eg.exact has nothing to strip from a fallback that is no object', () => {
  expect(eg.exact(withFallback(Item, null as never)).assertDecode(1)).toBeNull();
});

describe('eg.objectWithRest', () => {
  const Log = eg.objectWithRest({ id: eg.int, note: eg.string.optional }, Instant);

  test('decodes, tests and encodes the undeclared keys, and only those', () => {
    expectConverts(Log, { id: 1, seen: ISO }, { id: 1, seen: EPOCH });
    expectAccepts(Log, { id: 1, note: 'a' });
    expect(refusals(Log, { seen: 1, id: 'x' })).toEqual(['type id', 'type seen']);
    expect(Log.is({ id: 1, seen: ISO })).toBe(false);
    const decoded = Log.assertDecode(JSON.parse(`{"id":1,"__proto__":"${ISO}"}`));
    expect(Object.entries(decoded)).toEqual([
      ['id', 1],
      ['__proto__', EPOCH],
    ]);
  });

  test('keeps its rest in extend, partial and required, and loses it in pick and omit', () => {
    const wire = { id: 1, note: 'a', seen: ISO };
    for (const codec of [
      eg.extend(Log, { on: eg.boolean.optional }),
      eg.partial(Log),
      eg.required(Log),
    ])
      expectConverts(codec, wire, { ...wire, seen: EPOCH });
    expectAccepts(eg.extend(Log, { on: eg.boolean }), { id: 1, on: true });
    expectAccepts(eg.omit(Log, ['id']), wire);
    expect(eg.exact(Log).assertDecode(wire)).toEqual({ id: 1, note: 'a' });
  });

  test('refuses a rest that is no codec', () => {
    expect(() => eg.objectWithRest({}, undefined)).toThrow('Expected a codec');
  });
});

describe('an object-like codec that is no ObjectCodec', () => {
  const props = { from: Instant, to: Instant, name: eg.string };
  const inOrder = ({ from, to }) => (from < to ? undefined : { code: 'custom', path: ['to'] });
  const halves = [eg.object({ from: Instant }), t.type({ to: Instant, name: eg.string })];

  test('shows the props of the object inside eg.exact', () => {
    expect(eg.exact(eg.object(props)).describe('text').props).toBe(props);
    expect(new eg.string.constructor(t.strict(props)).props).toBe(props);
  });

  test.each([
    ['exact', eg.exact(eg.object(props))],
    ['partial', eg.partial(props)],
    ['intersection', eg.intersection(halves)],
    ['exact intersection', eg.exact(eg.intersection(halves))],
  ])('%s checks fields beside an invalid sibling', (_, codec) => {
    const checked = codec.checkFields(['from', 'to'], inOrder);
    expect(refusals(checked, { from: ISO, to: ISO, name: 1 })).toEqual(['type name', 'custom to']);
    expect(refusals(checked, { from: 1, to: ISO, name: '' })).toEqual(['type from']);
    expect(() => codec.checkFields(['other'], inOrder)).toThrow('no key "other"');
  });

  test('still strips after checkFields', () => {
    const Id = eg.exact(eg.object({ id: eg.int })).checkFields(['id'], () => undefined);
    expect(Id.assertDecode({ id: 1, secret: 2 })).toEqual({ id: 1 });
  });
});
