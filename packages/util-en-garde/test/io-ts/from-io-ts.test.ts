import * as t from 'io-ts';
import * as types from 'io-ts-types';
import { Codec, DateFromISOString, eg, EnGardeAssertionError, fromIoTs } from 'util-en-garde';
import { parseJson } from 'util-en-garde/json';
import { toJsonSchema } from 'util-en-garde/json-schema';
import { describe, expect, test, vi } from 'vitest';
import { EPOCH, ISO } from '../codec/verdicts.js';

const { NumberFromString } = types;
const Note = t.union([t.string, t.undefined]);

const layout = (context) => context.map(({ key, type, actual }) => [key, type.name, actual]);

describe("io-ts's meaning holds where that of eg differs", () => {
  const box = (props) => t.type({ box: t.type(props) });
  const withTag = (tag) => t.type({ tag: t.literal(tag) });

  test.each<[string, any, unknown]>([
    ['literal keys are required', t.record(t.keyof({ a: 0, b: 0 }), t.number), { a: 1 }],
    ['and the others stripped', t.record(t.literal('a'), t.number), { a: 1, b: 2 }],
    ['a key is never a number', t.record(t.number, t.string), { 1: 'a' }],
    ['the later of two keys wins', t.record(NumberFromString, t.string), { 1: 'a', '01': 'b' }],
    ['an array is a record of any', t.record(t.string, t.any), [1]],
    ['an integer need not be safe', t.Int, 2 ** 53],
    ['keyof takes no inherited key', t.keyof({ a: 0 }), 'toString'],
    [
      'an intersection merges one level',
      t.intersection([box({ w: NumberFromString }), box({ h: NumberFromString })]),
      { box: { w: '1', h: '2' } },
    ],
    ['of primitives the last wins', t.intersection([NumberFromString, t.string]), '1'],
    [
      'a tag with a fallback is looked up',
      t.union([t.type({ tag: types.withFallback(t.literal('a'), 'a') }), withTag('b')]),
      { tag: 'b' },
    ],
    [
      'a member with a fallback gets only its tag',
      t.union([types.withFallback(withTag('a'), { tag: 'a' }), withTag('b')]),
      { tag: 'z' },
    ],
    ['a partial fills in a default', t.partial({ n: eg.int.withDefault(1) }), {}],
    [
      'also behind a recursion',
      t.partial({ n: t.recursion('N', () => types.fromNullable(t.number, 1)) }),
      {},
    ],
    ['exact wants an object first', t.exact(types.withFallback(withTag('a'), { tag: 'a' })), 1],
    ['a promise from a predicate passes', t.refinement(t.number, (async () => false) as any), 1],
  ])('%s', (_, type, input) => {
    const [ours, theirs] = [fromIoTs(type).decode(input) as any, type.decode(input)];
    expect([ours._tag, ours.right]).toStrictEqual([theirs._tag, theirs.right]);
  });

  test('names, and one error for null under an exact intersection', () => {
    const Partial = t.exact(t.partial({ a: t.string }));
    expect(fromIoTs(Partial).name).toBe('Partial<{| a: string |}>');
    const Exact = t.exact(t.intersection([t.type({ a: t.string }), t.partial({ b: t.string })]));
    const contexts = (codec) => codec.decode(null).left.map(({ context }) => layout(context));
    expect(contexts(fromIoTs(Exact))).toEqual(contexts(Exact));
    const Ours = eg.exact(eg.intersection([t.type({ a: t.string }), eg.partial({ b: t.string })]));
    expect(contexts(Ours)).toEqual(contexts(Exact));
  });

  test('a union encodes with the first member that accepts, and throws if none does', () => {
    const Dated = fromIoTs(t.union([t.type({ at: types.DateFromISOString, n: t.number }), t.null]));
    expect(Dated.encode({ at: EPOCH, n: 1 })).toEqual({ at: ISO, n: 1 });
    expect(() => Dated.encode({ at: EPOCH, n: 'x' } as any)).toThrow(EnGardeAssertionError);
    expect(fromIoTs(t.union([t.partial({}), types.DateFromISOString])).encode(EPOCH)).toBe(EPOCH);
  });

  test('a tagged union that io-ts could not index is a plain one', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const Loose = t.taggedUnion('tag', [withTag('a'), t.type({ n: t.number })]);
    expect(fromIoTs(Loose).types[1]).toBeInstanceOf(Codec);
    expect(fromIoTs(Loose).is({ n: 1 })).toBe(true);
    expect(warn).toHaveBeenCalledTimes(1);
    warn.mockRestore();
  });
});

describe('our rules hold', () => {
  test('an absent key stays absent, and the input comes back', () => {
    const [codec, input] = [fromIoTs(t.type({ note: Note })), {}];
    expect(codec.assertDecode(input)).toBe(input);
    expect(codec.is(input)).toBe(true);
  });

  test('an absent key gives a value to no other member of a union, in encoding', () => {
    const Reply = t.union([t.strict({ error: t.unknown }), t.strict({ n: NumberFromString })]);
    expect(fromIoTs(Reply).encode({ n: 1 })).toEqual({ n: '1' });
    const Row = fromIoTs(t.union([t.type({ n: NumberFromString, note: Note }), t.UnknownRecord]));
    expect(Row.encode(Row.assertDecode({ n: '1' }))).toEqual({ n: '1' });
  });

  test.each<[string, any]>([
    ['a record', t.record(t.string, t.type({ n: NumberFromString }))],
    [
      'a record with a custom key',
      t.record(t.unknown.pipe(t.string), t.type({ n: NumberFromString })),
    ],
    ['a merge', t.intersection([t.record(t.string, t.type({ n: NumberFromString })), t.type({})])],
  ])('__proto__ is a key in %s', (_, type) => {
    const decoded = fromIoTs(type).assertDecode(JSON.parse('{"__proto__":{"n":"1"}}'));
    expect(Object.entries(decoded)).toEqual([['__proto__', { n: 1 }]]);
    expect(Object.getPrototypeOf(decoded)).toBe(Object.prototype);
  });

  test('a cycle is an issue', () => {
    const Nest = fromIoTs(t.recursion('Nest', (self) => t.union([t.null, t.array(self)])));
    const cycle = [];
    cycle.push(cycle);
    expect(Nest.safeDecode(cycle)).toMatchObject({ issues: [{ code: 'too_deep' }] });
    expect(Nest.is(cycle)).toBe(false);
  });

  test('a list of as many levels as the limit is valid', () => {
    const List = fromIoTs(t.recursion('List', (self) => t.partial({ next: self })));
    let list = {};
    for (let level = 1; level < 5; level++) list = { next: list };
    const Limited = eg.array(List).withLimits({ maxDepth: 5 });
    expect(Limited.safeDecode([list, list]).success).toBe(true);
    expect(Limited.safeDecode([{ next: list }]).success).toBe(false);
  });
});

describe('a foreign part', () => {
  test('is called once, with the context that io-ts gives it', () => {
    const contexts = [];
    const Spy = new t.Type(
      'Spy',
      t.unknown.is,
      (value, context) => {
        contexts.push(layout(context));
        return t.success(value);
      },
      t.identity,
    );
    const Row = t.exact(
      t.intersection([t.type({}), t.partial({ a: t.record(Spy, t.tuple([Spy])) })]),
    );
    const Rows = t.recursion('Rows', () => t.readonlyArray(t.union([t.null, Row])));
    for (const codec of [Rows, fromIoTs(Rows)]) codec.decode([null, { a: { key: [1] } }]);
    expect(contexts).toHaveLength(4);
    expect(contexts.slice(2)).toEqual(contexts.slice(0, 2));
  });

  test('on its own becomes a codec, and a codec of ours stays as it is', () => {
    expect(fromIoTs(NumberFromString).assertDecode('1')).toBe(1);
    expect(fromIoTs(types.withFallback(eg.int, 0)).assertDecode('x')).toBe(0);
    expect(fromIoTs(eg.int)).toBe(eg.int);
  });
});

describe('replace', () => {
  const replace = [[types.DateFromISOString, DateFromISOString]] as const;
  const Tree: any = t.recursion('Tree', (self) =>
    t.intersection([t.type({ at: types.DateFromISOString }), t.partial({ more: t.array(self) })]),
  );
  const loose = { at: ISO, more: [{ at: 'room 12' }] };

  test('applies at every depth, and to that call alone', () => {
    const codec = fromIoTs(Tree, { replace });
    expect(codec.safeDecode(loose)).toMatchObject({ issues: [{ path: ['more', 0, 'at'] }] });
    expect(codec.encode(codec.assertDecode({ at: ISO }))).toEqual({ at: ISO });
    expect(fromIoTs(Tree).safeDecode(loose).success).toBe(true);
    expect(fromIoTs(types.DateFromISOString, { replace })).toBe(DateFromISOString);
  });

  test('may replace a stock type, even with one that holds it', () => {
    const Positive = t.refinement(t.number, (n) => n > 0);
    const codec = fromIoTs(t.tuple([t.number, t.Int]), { replace: [[t.number, Positive]] });
    expect(
      [
        [1, 1],
        [0, 1],
        [1, 0],
        [1, 1.5],
      ].map(codec.is),
    ).toEqual([true, false, false, false]);
  });

  test.each([
    [{}, /list of \[theirs, ours\] pairs/],
    [[t.string, eg.string], /pair, received/],
    [[[t.string, undefined]], /Expected a codec/],
  ])('refuses what is no list of pairs', (given: any, message) => {
    expect(() => fromIoTs(t.string, { replace: given })).toThrow(message);
  });
});

test('it sees through new Codec', () => {
  const Row = t.type({ n: t.number });
  expect(fromIoTs(t.array(new Codec(Row))).type).toBe(fromIoTs(Row));
});

test('it refuses what is no io-ts type', () => {
  expect(() => fromIoTs({ a: t.string } as any)).toThrow(/Expected a codec, received object/);
});

test('a shared type is rebuilt once', () => {
  let type: any = t.string;
  for (let level = 0; level < 64; level++) type = t.type({ a: type, b: type }, 'Pair');
  for (const { props } of [fromIoTs(type), fromIoTs(type, { replace: [] })] as any[])
    expect(props.a).toBe(props.b);
  expect((fromIoTs(t.array(type)) as any).type).toBe(fromIoTs(type));
});

test('a recursion may refer to what is declared later', () => {
  const Early = fromIoTs(t.recursion('Early', () => t.array(Late)));
  const Late = t.type({ n: t.number });
  expect([[{ n: 1 }], [{}]].map(Early.is)).toEqual([true, false]);
});

describe('readers of shapes see inside', () => {
  const Row: any = t.recursion('Row', (self) =>
    t.exact(
      t.intersection([
        t.type({ id: t.union([t.bigint, t.null]), at: types.DateFromISOString }),
        t.partial({ rows: t.union([t.readonlyArray(self), t.string]) }),
      ]),
    ),
  );
  const codec = fromIoTs(Row, { replace: [[types.DateFromISOString, DateFromISOString]] });

  test('parseJson reads exact integers', () => {
    const row = `"id":9007199254740993,"at":"${ISO}"`;
    const decoded = { id: 9007199254740993n, at: EPOCH };
    expect(parseJson(codec, `{${row},"rows":[{${row}}]}`)).toEqual({ ...decoded, rows: [decoded] });
  });

  test('toJsonSchema describes it', () => {
    expect(JSON.stringify(toJsonSchema(codec))).toMatch(/"format":"date-time".*#\/\$defs\/Row/);
  });

  test('eg.pick keeps its optional keys and its stripping', () => {
    const User = fromIoTs(
      t.exact(t.intersection([t.type({ a: t.string }), t.partial({ b: t.Int })])),
    );
    expect(eg.pick(User, ['b']).assertDecode({ a: 'x' })).toEqual({});
  });
});

test('a union that io-ts made before it could see the tag of a recursion is rebuilt', () => {
  const Leaf = t.type({ kind: t.literal('leaf') });
  const Branch: t.Mixed = t.recursion('Branch', (self) =>
    t.type({ kind: t.literal('branch'), next: t.union([self, Leaf]), size: t.bigint }),
  );
  const Tree = fromIoTs(t.union([Branch, Leaf]));
  const branch = (next) => `{"kind":"branch","next":${next},"size":9007199254740993}`;
  expect(parseJson(Tree, branch(branch('{"kind":"leaf"}'))).next.size).toBe(9007199254740993n);
  expect(toJsonSchema(Tree).$defs.Branch.properties.next.anyOf).toHaveLength(2);
});
