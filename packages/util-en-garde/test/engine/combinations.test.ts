// Builders that are right alone, where they meet. Work is counted, in callbacks and reads.
import * as types from 'io-ts-types';
import {
  DateFromISOString,
  DateFromUnixTime,
  deepPartial,
  eg,
  IntFromString,
  mapFromObject,
  min,
  setFromArray,
  t,
} from 'util-en-garde';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { spy, watched, workOf } from '../arbitraries/work.js';
import { EPOCH, expectConverts, expectRefuses, ISO, refusals } from '../codec/verdicts.js';

const { object: O, string: S, number: N, literal: L, union, intersection } = eg;

function nest(levels: number, innermost, wrap): any {
  return levels === 0 ? innermost : wrap(nest(levels - 1, innermost, wrap));
}

const Nest = eg.recursion('Nest', (self) => eg.array(self));
const nested = (levels: number) => nest(levels - 1, [], (inner) => [inner]);
const mostReads = (action) => Math.max(0, ...workOf(action).reads.values());

describe('one answer and one cost', () => {
  test('a pipe that narrows a set of literals refuses the others, on every run', () => {
    const narrowed = eg.literals('a', 'b').pipe(L('a'));
    const holders = [
      [O({ x: narrowed }), (x) => ({ x })],
      [union([narrowed, L(1)]), (x) => x],
      [narrowed.optional, (x) => x],
    ] as const;
    for (const [codec, around] of holders)
      for (const text of ['b', 'a', 'b', 'b'])
        expect(codec.safeDecode(around(text)).success).toBe(text === 'a');
  });

  test('a member with messages or limits of its own hides no later member', () => {
    for (const first of [S.mapMessages(() => 'no'), S.withLimits({ maxIssues: 1 })]) {
      const either = union([first, N]);
      for (const [codec, input] of [
        [O({ a: either }), { a: 1 }],
        [eg.array(either), [1]],
        [eg.record(S, either), { a: 1 }],
      ] as const)
        for (let run = 0; run < 3; run++) expect(codec.assertDecode(input)).toBe(input);
    }
  });

  test('a field that fails runs once, however many objects are around it', () => {
    const codec = nest(12, S, (inner) => O({ first: N, inner }));
    const input = watched(nest(12, 0, (inner) => ({ inner, first: 'x' })));
    for (let run = 0; run < 3; run++) {
      expect(mostReads(() => codec.safeDecode(input))).toBeLessThanOrEqual(3);
      expect(mostReads(() => codec.is(input))).toBeLessThanOrEqual(3);
    }
  });

  test('a key that is not enumerable is seen among many absent ones, on every run', () => {
    const codec = O({
      id: N,
      ...Object.fromEntries('abcdef'.split('').map((key) => [key, S.optional])),
    });
    const input = Object.defineProperty({ id: 1 }, 'e', { value: 7 });
    for (let run = 0; run < 3; run++) expect(codec.is(input)).toBe(false);
  });

  test('no unknown key is taken for a declared one, on any run', () => {
    for (const fields of [{}, { a: N }, { '': N, a: N }]) {
      const codec = eg.exact(eg.partial(fields));
      for (let run = 0; run < 3; run++)
        expect(codec.assertDecode({ '\0start': 'x', undefined: 'x' })).toStrictEqual({});
    }
  });

  test('an inherited key is nothing to strip, on any run', () => {
    const codec = eg.exact(O({ a: N }));
    const input = Object.assign(Object.create({ other: 1 }), { a: 1 });
    for (let run = 0; run < 3; run++) expect(codec.assertDecode(input)).toBe(input);
  });

  test('a proxy that lists no keys is read, on every run', () => {
    const Settings = eg.partial({ port: IntFromString, a: N, b: N, c: N, d: N });
    const facade = (values) => new Proxy({}, { get: (_, key) => values[key] });
    for (let run = 0; run < 3; run++) {
      expect(Settings.assertDecode(facade({ port: '80' }))).toEqual({ port: 80 });
      expect(refusals(Settings, facade({ a: 'x' }))).toEqual(['type a']);
    }
  });

  test('a getter that throws for a member with another tag does no harm, on any run', () => {
    const Result = union([O({ value: S, ok: L(true) }), O({ ok: L(false) })]);
    const failed = {
      ok: false,
      get value() {
        throw new Error('There is no value');
      },
    };
    for (let run = 0; run < 3; run++) expect(refusals(Result, failed)).toEqual([]);
  });

  const differences = {
    'a literal': [O({ v: L(1) }), O({ v: L(2) }), { v: 2 }],
    'a conversion': [DateFromISOString, IntFromString, '7'],
  };
  const orders = {
    before: (mark, reply) => O({ mark, reply, at: DateFromISOString }),
    after: (mark, reply) => O({ reply, mark, at: DateFromISOString }),
  };

  describe.each(Object.entries(differences))('members that differ by %s', (_, [a, b, mark]) => {
    test.each(Object.entries(orders))(
      '%s they recurse, go through each value a few times',
      (_, member) => {
        const Thread = eg.recursion('Thread', (self) =>
          union([member(a, self.optional), member(b, self.optional)]),
        );
        const thread = (at) => nest(40, { mark, at }, (reply) => ({ reply, mark, at: ISO }));
        const value = Thread.assertDecode(thread(ISO));
        const broken = nest(40, { mark: value.mark, at: 0 }, (reply) => ({ ...value, reply }));
        expect(Thread.encode(value)).toEqual(thread(ISO));
        expect(refusals(Thread, thread(0))).toEqual([`type ${'reply.'.repeat(40)}at`]);
        for (const [method, input] of [
          ['decode', thread(ISO)],
          ['decode', thread(0)],
          ['is', value],
          ['is', broken],
          ['encode', value],
        ])
          expect(mostReads(() => Thread[method](watched(input)))).toBeLessThanOrEqual(12);
      },
    );
  });

  test('callbacks come in declared order, whatever the order of the data and however often it runs', () => {
    const Pair = O({ a: S.check(spy('a')), b: S.check(spy('b')) });
    for (let round = 0; round < 5; round++) {
      const { calls } = workOf(() => [Pair.decode({ b: '', a: '' }), Pair.is({ b: '', a: '' })]);
      expect(calls.map(({ name }) => name)).toEqual(['a', 'b', 'a', 'b']);
    }
  });

  test('a field that takes anything is not read', () => {
    const Row = O({ id: N, lazy: eg.unknown });
    const row = Object.defineProperty({ id: 1 }, 'lazy', {
      get: expect.unreachable,
      enumerable: true,
    });
    for (let round = 0; round < 3; round++)
      expect([Row.is(row), Row.assertDecode(row) === row, Row.encode(row) === row]).toEqual([
        true,
        true,
        true,
      ]);
  });

  test('a lenient array gives the same verdict in a member on trial as alone', () => {
    const Row = union([O({ id: N, tree: Nest.withLimits({ maxDepth: 2 }) }), O({ id: S })]);
    const Rows = eg.lenientArray(Row, () => {});
    const rows = [{ id: 'x', tree: nested(5) }];
    expect(refusals(Rows, rows)).toEqual([]);
    expect(refusals(union([Rows, eg.array(N)]), rows)).toEqual([]);
  });
});

describe('nothing lost, and no type that lies', () => {
  test('a default stands in for what a conversion leaves undefined', () => {
    const Limit = eg
      .convert(N, N.optional, { decode: (n) => (n < 0 ? undefined : n), encode: (n) => n ?? -1 })
      .withDefault(10);
    expect(eg.array(Limit).assertDecode([-1, undefined, 3])).toEqual([10, 10, 3]);
    expect(Limit.is(undefined)).toBe(false);
    expect(Limit.encode(10)).toBe(10);
  });

  test('an absent key gets no default from an embedded schema', () => {
    const size = eg.fromStandard(z.number().default(1));
    expectConverts(eg.partial(O({ size })), {}, {});
    expectConverts(O({ size: size.optional }), {}, {});
  });

  test('a foreign type fills in an absent key from behind a lazy or a pipe, but not for deepPartial', () => {
    const Tags = types.fromNullable(t.array(t.string), []);
    const Later = eg.lazy(() => Tags);
    for (const tags of [Later, Later.nullable, Later.describe('Tags'), eg.unknown.pipe(Tags)]) {
      expect(eg.partial({ tags }).assertDecode({})).toEqual({ tags: [] });
      expect(deepPartial(O({ tags })).assertDecode({})).toEqual({});
    }
    expect(eg.partial({ size: eg.lazy(() => N.withDefault(1)) }).assertDecode({})).toEqual({});
  });

  test('a record whose keys convert keeps every entry, and tests every value', () => {
    const Visits = eg.record(DateFromUnixTime, IntFromString);
    expectConverts(Visits, { 0: '1', 60: '2' }, { 0: 1, 60: 2 });
    expect(Visits.is({ 60: 'x' })).toBe(false);
  });

  test('so does a record whose keys a foreign type converts', () => {
    const Visits = eg.record(types.DateFromISOString, IntFromString);
    expectConverts(Visits, { [ISO]: '1' }, { [ISO]: 1 });
    expect(Visits.is({ [ISO]: 'x' })).toBe(false);
  });

  test('each null gets a fallback of its own inside an intersection', () => {
    const Tags = union([eg.array(S).withFallback([]), eg.null]);
    const Both = intersection([O({ a: Tags, b: Tags }), eg.record(S, eg.unknown)]);
    const { a, b } = Both.assertDecode({ a: null, b: null });
    expect(a).not.toBe(b);
  });

  test('two keys or items that decode to one are an issue, at the second', () => {
    const Upper = eg.convert(S, S, { decode: (text) => text.toUpperCase(), encode: String });
    expect(refusals(eg.record(Upper, N), { a: 1, A: 2 })).toEqual(['custom A']);
    expect(refusals(eg.map(Upper, N), new Map(Object.entries({ a: 1, A: 2 })))).toEqual([
      'custom A',
    ]);
    expect(refusals(eg.set(Upper), new Set(['a', 'A']))).toEqual(['custom 1']);
  });

  test('encode writes equal items of a Set once, and will not drop a value of a Map', () => {
    const dates = [new Date(0), new Date(0)];
    expect(eg.set(DateFromISOString).encode(new Set(dates))).toEqual(new Set([ISO]));
    const entries = new Map(dates.map((date, index) => [date, index]));
    expect(() => eg.map(DateFromISOString, N).encode(entries)).toThrow('the same key');
  });

  describe.each([
    ['a Date', DateFromISOString, ISO, EPOCH],
    ['a Set', setFromArray(IntFromString), ['1'], new Set([1])],
    ['a Map', mapFromObject(IntFromString), { a: '1' }, new Map([['a', 1]])],
  ])('%s', (_, codec, wire, value) => {
    test('is encoded by the member that declares it, at any depth', () => {
      for (const empty of [eg.record(S, N), eg.partial({ a: N }), eg.exact(eg.partial({ a: N }))]) {
        expectConverts(union([empty, codec]), wire, value);
        expectConverts(
          union([O({ x: eg.array(empty) }), O({ x: eg.array(codec) })]),
          { x: [wire] },
          { x: [value] },
        );
      }
    });

    test("is not encoded by one of io-ts's types that takes it for an empty object", () => {
      const Maybe = t.partial({ a: t.number });
      for (const empty of [Maybe, t.exact(Maybe), t.record(t.string, t.number)])
        expectConverts(union([empty, codec]), wire, value);
    });

    test('survives an intersection whose parts both convert it', () => {
      const Both = intersection([O({ x: codec }), O({ x: codec, n: IntFromString })]);
      expectConverts(Both, { x: wire, n: '1' }, { x: value, n: 1 });
    });
  });

  test('a foreign type encodes an instance that has its fields', () => {
    const Dated = union([t.partial({ at: types.DateFromISOString }), O({ at: eg.date })]);
    const event = new (class {
      at = EPOCH;
    })();
    expect(Dated.encode(event)).toEqual({ at: ISO });
  });

  test('an intersection leaves out the rows that any part does, and merges each of the others', () => {
    const [A, B] = [O({ a: IntFromString }), O({ b: IntFromString })];
    const rows = [
      { a: 'x', b: '1' },
      { a: '2', b: '3' },
      { a: '4', b: 'x' },
    ];
    const kept = [{ a: 2, b: 3 }];
    const lenient = intersection([eg.lenientArray(A), eg.lenientArray(B)]);
    expect(lenient.assertDecode(rows)).toEqual(kept);
    const Three = intersection([lenient, eg.array(O({ c: N.withDefault(0) }))]);
    expect(Three.assertDecode(rows)).toEqual([{ ...kept[0], c: 0 }]);
    const Fields = intersection([O({ rows: eg.lenientArray(A) }), O({ rows: eg.array(B) })]);
    expect(Fields.assertDecode({ rows: rows.slice(0, 2) })).toEqual({ rows: kept });
    expect(intersection([eg.tuple([B]), eg.array(A)]).assertDecode(rows.slice(1))).toEqual(kept);
  });

  test('an intersection keeps the default that makes a tuple longer', () => {
    const Both = intersection([
      eg.tuple([O({ a: IntFromString }), N.withDefault(7)]),
      eg.array(O({ b: IntFromString })),
    ]);
    expect(Both.assertDecode([{ a: '1', b: '2' }])).toEqual([{ a: 1, b: 2 }, 7]);
  });

  test('an intersection keeps a declared key that a plain object inherits or does not list', () => {
    const Both = intersection([O({ n: IntFromString }), O({ id: N }).refine(() => true)]);
    for (const input of [
      Object.assign(Object.create({ id: 1 }), { n: '2' }),
      Object.defineProperty({ n: '2' }, 'id', { value: 1 }),
    ])
      expect(Both.assertDecode(input)).toEqual({ id: 1, n: 2 });
  });

  test('a foreign type in an intersection may ask a union again about a value that it has mended', () => {
    const Id = union([O({ id: N }), O({ name: S })]);
    const Mending = new t.Type(
      'Mending',
      Id.is,
      (value, context) => {
        const draft = { ...(value as object) };
        const Recursive = eg.lazy(() => Id);
        if (Recursive.validate(draft, context)._tag === 'Left') Object.assign(draft, { id: 0 });
        return Recursive.validate(draft, context);
      },
      t.identity,
    );
    expect(intersection([Mending, O({ n: IntFromString })]).assertDecode({ n: '1' })).toEqual({
      n: 1,
      id: 0,
    });
  });

  test('an intersection merges the conversions inside a Map', () => {
    const Both = intersection([
      eg.map(S, O({ at: DateFromISOString })),
      eg.map(S, O({ n: IntFromString })),
    ]);
    expectConverts(
      Both,
      new Map([['k', { at: ISO, n: '1' }]]),
      new Map([['k', { at: EPOCH, n: 1 }]]),
    );
  });

  test('a key that only an unmatched member declares is stripped', () => {
    const Item = intersection([
      eg.exact(O({ id: N })),
      union([eg.exact(O({ k: L(1) })), eg.exact(O({ k: L(2), token: S }))]),
    ]);
    expect(Item.assertDecode({ id: 1, k: 1, token: 't' })).toEqual({ id: 1, k: 1 });
    expect(Item.encode({ id: 1, k: 1, token: 't' })).toEqual({ id: 1, k: 1 });
  });

  test('exact parts give the input back if together they strip nothing', () => {
    const Both = intersection([eg.exact(O({ a: N })), eg.exact(eg.partial({ b: N }))]);
    const input = { a: 1, b: 2 };
    expect(Both.assertDecode(input)).toBe(input);
    expect(Both.encode(input)).toBe(input);
  });

  test('a plain object is no container, whatever it calls itself', () => {
    const named = { a: 'x', [Symbol.toStringTag]: 'Headers' };
    for (const codec of [eg.partial({ a: S }), eg.record(S, S)])
      expect(codec.assertDecode(named)).toBe(named);
  });

  test('a form, a query, headers and a request are no empty object', () => {
    const hiding = [
      new FormData(),
      new URLSearchParams('a=1'),
      new Headers({ a: '1' }),
      new Request('http://localhost/'),
    ];
    for (const codec of [eg.partial({ a: S }), eg.record(S, S), O({ a: S.withDefault('') })])
      expectRefuses(codec, ...hiding);
    expectRefuses(O({ status: N.withDefault(200) }), new Response());
    expect(refusals(O({ a: S, b: S }), hiding[0])).toEqual(['type']);
  });
});

describe('a run and a limit keep to themselves', () => {
  const Shallow = Nest.withLimits({ maxDepth: 2 });

  test('a depth limit counts from the codec that set it, and not for its siblings', () => {
    const Dated = eg.recursion('Dated', (self) =>
      O({ at: DateFromISOString, next: self.optional }),
    );
    const Chain = eg.recursion('Chain', (self) =>
      O({ dated: Dated.withLimits({ maxDepth: 1 }), next: self.optional }),
    );
    const chain = (dated) => nest(5, { dated }, (next) => ({ dated, next }));
    expectConverts(Chain, chain({ at: ISO }), chain({ at: EPOCH }));
    const tooDeep = chain({ at: EPOCH, next: { at: EPOCH } });
    expect(Chain.is(tooDeep)).toBe(false);
    expect(() => Chain.encode(tooDeep)).toThrow('maxDepth is 1');
  });

  test.each([
    ['a fallback', eg.array(Shallow.withFallback([]))],
    ['a later member', eg.array(union([Shallow, eg.array(eg.unknown)]))],
    ['a lenient array', eg.lenientArray(Shallow)],
  ])('%s does not hide too_deep', (_, codec) => {
    expect(refusals(codec, [nested(3)])).toEqual(['too_deep 0.0.0']);
    expect(codec.is([nested(3)])).toBe(false);
  });

  test('a getter that throws deep inside a foreign type uses up no depth', () => {
    const Chain = eg.recursion('Chain', (self) => O({ next: self.optional }));
    const broken = nest(
      600,
      Object.defineProperty({}, 'next', { get: expect.unreachable }),
      (next) => ({ next }),
    );
    const Pair = eg.tuple([
      eg.lazy(() => t.type({ chain: Chain })).withFallback(() => ({ chain: {} })),
      Nest,
    ]);
    expect(refusals(Pair, [{ chain: broken }, nested(1000)])).toEqual([]);
  });

  test('a limit holds though one inside it has cut the list already', () => {
    const Tree = eg.recursion('Tree', (self) =>
      O({ id: N, children: eg.array(self) }).withLimits({ maxIssues: 1 }),
    );
    const tree = nest(5, { children: [] }, (child) => ({ children: [child] }));
    expect(refusals(Tree, tree)).toEqual(['missing id', 'too_many_issues']);
  });

  test("a dropped row's issues are cut as any others are, and say so", () => {
    const onDrop = vi.fn<any>();
    eg.lenientArray(eg.array(N), onDrop)
      .withLimits({ maxIssues: 2 })
      .assertDecode([Array(5).fill('x')]);
    expect(onDrop.mock.calls).toMatchObject([
      [[{ path: [0, 0] }, { path: [0, 1] }, { code: 'too_many_issues', path: [0] }]],
    ]);
  });

  test('the issues of dropped rows use up none of the limit', () => {
    const Page = O({ rows: eg.lenientArray(N, () => {}), a: N, b: N }).withLimits({ maxIssues: 2 });
    expect(refusals(Page, { rows: ['x', 'y', 'z'] })).toEqual(['missing a', 'missing b']);
  });

  test.each([
    ['refine', (predicate) => S.refine(predicate)],
    ["io-ts's refinement", (predicate) => t.refinement(t.string, predicate)],
  ])('a predicate of %s may decode something else, under other limits', (_, declare) => {
    const name = declare(() => Nest.safeDecode(nested(9)).success && !Nest.is(nested(1001)));
    const List = eg.recursion('List', (self) => O({ name, next: self.optional }));
    const list = { name: 'a', next: { name: 'b' } };
    expect(refusals(List.withLimits({ maxDepth: 2 }), list)).toEqual([]);
  });
});

describe('one mistake, one issue', () => {
  test('a field that two parts declare is reported once', () => {
    const Both = intersection([
      O({ id: N, at: DateFromISOString }),
      O({ id: N, at: DateFromISOString }),
    ]);
    expect(refusals(Both, { id: 'x', at: ISO })).toEqual(['type id']);
    expect(() => Both.encode(null)).toThrow('has 1 issue');
  });

  test('checkFields gets nothing that a refinement before it has refused', () => {
    const check = vi.fn<any>();
    const Range = O({ from: N, to: N })
      .refine(({ from }) => from >= 0)
      .checkFields(['to'], check);
    expectRefuses(Range, { from: -1, to: 1 });
    expect(refusals(Range, { from: -1, to: 1 })).toEqual(['custom']);
    expect(check).not.toHaveBeenCalled();
  });

  test('checkFields sees the field that extend has put in, while another is wrong', () => {
    const check = vi.fn<any>();
    const Base = O({ id: N, n: S }).checkFields(['n'], check);
    expect(refusals(eg.extend(Base, { n: IntFromString }), { n: '1' })).toEqual(['missing id']);
    expect(check.mock.calls).toEqual([[{ n: 1 }]]);
  });

  test('create blames only the field that is wrong', () => {
    const Order = O({ at: DateFromISOString, count: N.check(min(1)) });
    expect(() => Order.create({ at: EPOCH, count: 0 })).toThrow(
      expect.objectContaining({ issues: [expect.objectContaining({ path: ['count'] })] }),
    );
  });

  test('a failed check expects the literals that a wrong value would be told of', () => {
    const Side = eg.literals('left', 'right');
    const expected = (codec, value) => codec.safeDecode(value).issues[0].expected;
    expect(
      expected(
        Side.refine(() => false),
        'left',
      ),
    ).toBe(expected(Side, 'up'));
  });
});

describe('small input, small cost', () => {
  test('an intersection that recurses merges each value once', () => {
    const Both = eg.recursion('Both', (self) =>
      intersection([O({ next: self.optional, at: DateFromISOString }), O({ next: self.optional })]),
    );
    const chain = (at) => watched(nest(50, { at }, (next) => ({ at, next })));
    expect(mostReads(() => Both.assertDecode(chain(ISO)))).toBeLessThanOrEqual(12);
    expect(mostReads(() => Both.is(chain(EPOCH)))).toBeLessThanOrEqual(12);
    expect(mostReads(() => Both.encode(chain(EPOCH)))).toBeLessThanOrEqual(12);
  });

  test('an io-ts type in a recursion runs once for each level, valid or not', () => {
    const Counted = t.refinement(
      t.number,
      spy('n', (n) => n > 0),
    );
    const Mixed = eg.recursion('Mixed', (self) => t.type({ n: Counted, next: self.optional }));
    for (const n of [1, -1]) {
      const input = nest(99, { n }, (next) => ({ n, next }));
      expect(workOf(() => Mixed.decode(input)).calls).toHaveLength(100);
      expect(workOf(() => Mixed.is(input)).calls.length).toBeLessThanOrEqual(100);
    }
  });

  test('a row that is dropped unheard is read no further than its first mistake', () => {
    const Rows = eg.lenientArray(O({ id: N, name: S.check(spy('name')) }));
    const rows = Array.from({ length: 50 }, () => ({ name: 'x' }));
    expect(workOf(() => Rows.assertDecode(rows))).toMatchObject({ result: [], calls: [] });
  });

  test('onDrop hears of every row, beyond those whose issues are held', () => {
    const paths = [];
    const Rows = eg.lenientArray(N, ([{ path }]) => void paths.push(path[0]));
    const rows = Array(12_000).fill('x');
    Rows.assertDecode(rows);
    expect(paths).toEqual([...rows.keys()]);
  });

  test('a long key is shortened in the message, however many issues lie below it', () => {
    const Series = intersection([eg.record(S, eg.array(N)), O({})]);
    const input = { ['k'.repeat(100_000)]: Array(500).fill('x') };
    expect(() => Series.assertDecode(input)).toThrow(/^[^]{1,5000}$/);
  });
});
