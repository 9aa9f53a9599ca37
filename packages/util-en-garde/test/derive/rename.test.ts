import {
  Codec,
  deepExact,
  deepExactStrict,
  deepPartial,
  eg,
  fromIoTs,
  fromSnakeCase,
  mapFromObject,
  renameKeys,
  t,
} from 'util-en-garde';
import { parseJson, stringifyJson } from 'util-en-garde/json';
import { toJsonSchema } from 'util-en-garde/json-schema';
import { describe, expect, test } from 'vitest';
import { EPOCH, expectConverts, Instant, ISO, refusals } from '../codec/verdicts.js';

const Order = eg.object({ userId: eg.int, paidAt: Instant.optional });
const [wire, order] = [
  { user_id: 1, paid_at: ISO },
  { userId: 1, paidAt: EPOCH },
];
const names = { userId: 'user_id', paidAt: 'paid_at' };

describe.each([
  ['renameKeys', (codec) => renameKeys(codec, names)],
  ['fromSnakeCase', fromSnakeCase],
])('%s', (_, rename) => {
  const Api = rename(Order);
  const halves = eg.intersection([eg.pick(Order, ['userId']), eg.partial({ paidAt: Instant })]);

  test.each([
    ['an object', Order],
    ['a partial', eg.partial(Order)],
    ['an exact object', eg.exact(Order.refine(() => true))],
    ['a strict intersection', eg.exactStrict(halves)],
    [
      "io-ts's shared keys",
      t.intersection([t.type({ userId: t.number }), t.refinement(Order, () => true)]),
    ],
    ['shared keys', eg.intersection([Order, eg.readonly(Order).refine(() => true), halves])],
    [
      "io-ts's types",
      t.exact(t.intersection([t.type({ userId: t.number }), t.partial({ paidAt: Instant })])),
    ],
  ])('renames both ways in %s', (_, codec) => {
    expectConverts(rename(codec), wire, order);
    expect(refusals(rename(codec), { user_id: 'x' })).toEqual(['type user_id']);
  });

  test('a stray key never reaches the declared one, and other unknown keys pass', () => {
    expect(Api.assertDecode({ user_id: 1, userId: 2, paidAt: 3, otherKey: 4 })).toStrictEqual({
      userId: 1,
      otherKey: 4,
    });
    expect(Api.encode({ userId: 1, user_id: 2, paid_at: 3 })).toStrictEqual({ user_id: 1 });
    expect(refusals(Api, { userId: 1 })).toEqual(['missing user_id']);
    expect(refusals(eg.exactStrict(Api), { user_id: 1, userId: 1 })).toEqual([
      'unknown_key userId',
    ]);
  });

  test('the builders of objects keep the names', () => {
    const derived = [
      eg.exact,
      eg.exactStrict,
      eg.partial,
      eg.required,
      deepExact,
      deepExactStrict,
      deepPartial,
    ];
    for (const derive of derived) {
      expectConverts(derive(Api), wire, order);
      expectConverts(derive(eg.exactStrict(Api.refine(() => true))), wire, order);
    }
    expectConverts(eg.pick(Api, ['userId']), { user_id: 1 }, { userId: 1 });
    expectConverts(eg.omit(Api, ['userId']), { paid_at: ISO }, { paidAt: EPOCH });
    expectConverts(
      eg.extend(Api, { userId: eg.string, newKey: eg.int }),
      { user_id: 'a', newKey: 1 },
      { userId: 'a', newKey: 1 },
    );
    expectConverts(
      eg.extend(eg.object({ newKey: eg.int }), Api),
      { ...wire, newKey: 1 },
      { ...order, newKey: 1 },
    );
    expect(() => eg.extend(Api, { user_id: eg.int })).toThrow('are both "user_id" on the wire');
    expect(Api.create(order)).toEqual(order);
  });

  test("checks see the program's names, and their issues have the wire's", () => {
    const check = ({ userId }) => (userId > 0 ? undefined : { code: 'custom', path: ['userId'] });
    const codecs = [Order, halves].flatMap((codec) => [
      rename(codec.checkFields(['userId'], check)),
      rename(codec).checkFields(['userId'], check),
    ]);
    for (const codec of codecs)
      expect(refusals(codec, { user_id: 0, paid_at: 1 })).toEqual([
        'type paid_at',
        'custom user_id',
      ]);
  });

  test("JSON Schema and JSON text have the wire's names", () => {
    expect(toJsonSchema(Api)).toMatchObject({ required: ['user_id'], properties: { paid_at: {} } });
    const Big = rename(eg.extend(Order, { userId: eg.bigint }));
    const text = '{"user_id":18446744073709551617}';
    expect(parseJson(Big, text)).toEqual({ userId: 2n ** 64n + 1n });
    expect(stringifyJson(Big, parseJson(Big, text))).toBe(text);
  });

  test('two keys may not have one name', () => {
    const Other = eg.object({ user_id: eg.int });
    for (const codec of [eg.extend(Order, Other), eg.intersection([Order, Other])])
      expect(() => rename(codec)).toThrow('"userId" and "user_id" are both "user_id" on the wire');
  });
});

describe('renameKeys', () => {
  test('renames one level, may swap two keys, and takes any text as a name', () => {
    const Pair = eg.object({ a: eg.object({ a: eg.int }), b: eg.int });
    expectConverts(
      renameKeys(Pair, { a: 'b', b: 'a' }),
      { b: { a: 1 }, a: 2 },
      { a: { a: 1 }, b: 2 },
    );
    const odd = JSON.parse('{"__proto__":{"a":1},"\\"\\n":2}');
    expectConverts(renameKeys(Pair, { a: '__proto__', b: '"\n' }), odd, { a: { a: 1 }, b: 2 });
  });

  test('refuses a mistaken declaration', () => {
    expect(() => renameKeys(Order, { other: 'a' })).toThrow('no key "other"');
    expect(() => renameKeys(Order, { userId: 1 })).toThrow('a name for "userId"');
    expect(() => renameKeys(Order, undefined)).toThrow('an object of names');
    expect(() => renameKeys(eg.array(Order), {})).toThrow('the codec of an object');
  });
});

describe('fromSnakeCase', () => {
  test.each([
    ['userID', 'user_id'],
    ['line1', 'line1'],
    ['line1Text', 'line1_text'],
    ['parseHTMLString', 'parse_htmlstring'],
    ['aBcD', 'a_bc_d'],
    ['_privateKey', '_private_key'],
    ['URL', 'url'],
    ['größeÄnderung', 'größe_änderung'],
  ])('spells %s as %s', (key, name) => {
    expectConverts(fromSnakeCase(eg.object({ [key]: eg.int })), { [name]: 1 }, { [key]: 1 });
  });

  test('reaches every depth, and leaves the keys of records', () => {
    const myKey = eg.literal('myKey');
    const Tree = eg.recursion('Tree', (self) =>
      eg.partial({
        subTrees: eg.array(self),
        byName: eg.record(eg.string, Order),
        byKey: eg.fullRecord(myKey, Order),
        byMaybe: eg.fullRecord(myKey, Order.optional),
        asMap: mapFromObject(Order),
        rawData: eg.unknown,
      }),
    );
    const [sent, kept] = [{ myKey: wire }, { myKey: order }];
    expectConverts(
      fromSnakeCase(Tree),
      {
        sub_trees: [{ by_name: sent, by_key: sent, by_maybe: sent, as_map: sent, raw_data: kept }],
      },
      {
        subTrees: [
          {
            byName: kept,
            byKey: kept,
            byMaybe: kept,
            asMap: new Map([['myKey', order]]),
            rawData: kept,
          },
        ],
      },
    );
  });

  test("renames a union's tag", () => {
    const member = (name, props) => eg.object({ eventType: eg.literal(name), ...props });
    const Event = fromSnakeCase(
      eg.taggedUnion('eventType', [member('a', {}), member('b', Order.props)]),
    );
    expectConverts(Event, { event_type: 'b', ...wire }, { eventType: 'b', ...order });
    expect(refusals(Event, { event_type: 'b' })).toEqual(['missing user_id']);
    expect(refusals(Event, { eventType: 'a' })).toEqual(['missing event_type']);
    expect(refusals(deepPartial(Event), {})).toEqual(['missing event_type']);
  });

  test('leaves the keys that renameKeys has named', () => {
    const Named = eg.omit(renameKeys(Order, { userId: 'userId' }), []);
    expectConverts(fromSnakeCase(Named), { userId: 1, paid_at: ISO }, order);
  });

  test('renames once in a pipe, and a default stays a decoded value', () => {
    const Id = eg.object({ userId: eg.int });
    for (const codec of [Id.pipe(Id), eg.unknown.pipe(Id)])
      expectConverts(fromSnakeCase(codec), { user_id: 1 }, { userId: 1 });
    const Defaulted = fromSnakeCase(eg.object({ myId: Id.withDefault({ userId: 1 }) }));
    expect(Defaulted.assertDecode({})).toEqual({ myId: { userId: 1 } });
    expect(toJsonSchema(Defaulted).properties.my_id.default).toEqual({ user_id: 1 });
  });
});

describe.each([
  ['as it is', (object) => object],
  ['made exact', (object) => t.exact(object)],
  ['picked from', (object) => eg.pick(object, ['eventType'])],
  ['in an intersection', (object) => t.intersection([object, t.partial({})])],
])("an object with a renamed tag, %s, in io-ts's own union", (_, wrap) => {
  const member = (tag) => wrap(fromSnakeCase(eg.object({ eventType: eg.literal(tag) })));
  const union = t.union([member('a'), member('b')]);

  test.each([new Codec(union), fromIoTs(union)])('is found in both directions', (codec) => {
    expect(codec.assertDecode({ event_type: 'b' }).eventType).toBe('b');
    expect(codec.encode({ eventType: 'b' }).event_type).toBe('b');
    expect(codec.safeDecode({ event_type: 'c' }).success).toBe(false);
  });
});

test('a renamed literal keeps its value and its issue', () => {
  const Event = renameKeys(eg.object({ kind: eg.literal('a') }), { kind: 'type' });
  expect(Event.props.kind.value).toBe('a');
  expect(eg.pick(Event, ['kind']).safeDecode({ type: 'b' }).issues).toEqual(
    eg.object({ type: eg.literal('a') }).safeDecode({ type: 'b' }).issues,
  );
});
