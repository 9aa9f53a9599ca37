// What the members of an intersection make of one value, together.
import { eg, IntFromString, t } from 'util-en-garde';
import { compile } from 'util-en-garde/compile';
import { describe, expect, test } from 'vitest';
import { refusals } from '../codec/verdicts.js';

const { object: O, string: S, number: N, array, exact, partial, union, intersection } = eg;

function nest(levels: number, innermost, wrap): any {
  return levels === 0 ? innermost : wrap(nest(levels - 1, innermost, wrap));
}

describe.each([
  ['a field', O({ data: eg.unknown })],
  ['a record', eg.record(S, eg.unknown)],
])('%s that takes anything undoes nothing', (_, Envelope) => {
  const around = (data) => [
    intersection([Envelope, O({ data })]),
    intersection([O({ data }), Envelope]),
  ];

  test('that another member strips or replaces', () => {
    for (const codec of around(exact(O({ a: S }))))
      expect(codec.assertDecode({ data: { a: '1', password: 'p' } })).toEqual({ data: { a: '1' } });
    for (const codec of around(partial({ a: N }).withFallback({})))
      expect(codec.assertDecode({ data: { a: 'x' } })).toEqual({ data: {} });
  });

  test('that another member encodes', () => {
    class Money {
      cache = 'private';
      constructor(readonly cents) {}
    }
    const Amount = eg.convert(O({ amount: N }), eg.instanceof(Money), {
      decode: ({ amount }) => new Money(amount),
      encode: ({ cents }) => ({ amount: cents }),
    });
    for (const codec of around(Amount))
      expect(codec.encode({ data: new Money(1) })).toStrictEqual({ data: { amount: 1 } });
  });
});

describe('a member of a union that was not chosen keeps no key', () => {
  const User = O({ user: exact(O({ name: S })) });
  const Link = () => union([O({ id: S }), O({ ref: S, user: O({}) })]);
  const input = { id: 'a', user: { name: 'n', password: 'p' } };

  test('when the union alone is compiled', () => {
    const codec = intersection([User, compile(Link())]);
    expect(codec.assertDecode(input).user).toEqual({ name: 'n' });
  });

  test('when the stripping member is behind a lazy', () => {
    const codec = intersection([eg.lazy(() => User), Link()]);
    expect(codec.assertDecode(input).user).toEqual({ name: 'n' });
  });

  test('when the union has a limit of its own', () => {
    const codec = intersection([User, Link().withLimits({ maxDepth: 5 })]);
    expect(codec.assertDecode(input).user).toEqual({ name: 'n' });
  });
});

test('rows are merged though the array that drops some is behind a lazy', () => {
  const Rows = eg.lazy(() => eg.lenientArray(exact(O({ a: N }))));
  const codec = intersection([O({ rows: Rows }), O({ rows: array(O({ z: N })) })]);
  const rows = [1, 'x'].map((a) => ({ a, z: 1 }));
  expect(codec.assertDecode({ rows })).toEqual({ rows: [rows[0]] });
});

test('a Map keeps the values of keys that read alike', () => {
  const ByTime = eg.convert(eg.record(S, N), eg.map(eg.date, N), {
    decode: (record) => new Map(Object.entries(record).map(([time, n]) => [new Date(+time), n])),
    encode: (map) => Object.fromEntries([...map].map(([date, n]) => [+date, n])),
  });
  const codec = intersection([O({ map: ByTime }), O({ map: ByTime })]);
  const value = codec.assertDecode({ map: { 100: 1, 200: 2 } });
  expect([...value.map.values()]).toEqual([1, 2]);
  expect(codec.encode(value)).toEqual({ map: { 100: 1, 200: 2 } });
});

describe('a mistake that several members see counts once toward the limit', () => {
  test.each([
    ['no object', intersection([O({ a: N }), partial({ b: N })]), null, ''],
    ['a shared key', intersection([O({ a: N }), O({ a: N })]), { a: 'x' }, '.a'],
    [
      'a shared conversion',
      intersection([O({ a: IntFromString }), O({ a: IntFromString })]),
      { a: 1 },
      '.a',
    ],
  ])('%s', (_, Row, row, key) => {
    const Rows = array(Row).withLimits({ maxIssues: 3 });
    const three = [0, 1, 2].map((index) => `type ${index}${key}`);
    expect(refusals(Rows, Array(3).fill(row))).toEqual(three);
    expect(refusals(Rows, Array(9).fill(row))).toEqual([...three, 'too_many_issues']);
  });

  test("and io-ts's repeats take no issue's place in a list that is cut", () => {
    const Both = eg.tuple([t.intersection([t.array(t.number), t.array(t.number)])]);
    expect(refusals(Both.withLimits({ maxIssues: 2 }), [Array(9).fill('x')])).toEqual([
      'type 0.0',
      'type 0.1',
      'too_many_issues',
    ]);
  });

  test('in members that both recurse, however deep it lies', () => {
    const Tree = eg.recursion('Tree', (self) =>
      intersection([O({ id: S, kids: array(self) }), O({ name: S, kids: array(self) })]),
    );
    const tree = nest(60, { id: 1, name: 'n', kids: [] }, (kid) => ({
      id: 'a',
      name: 'n',
      kids: [kid],
    }));
    const input = { ...tree, name: 5 };
    expect(refusals(Tree, input)).toEqual([`type ${'kids.0.'.repeat(60)}id`, 'type name']);
    expect(Tree.safeDecode(input).errors.length).toBeLessThan(10);
  });
});

test('an answer that was found under one limit does not pass a lower one', () => {
  const List = eg.recursion('List', (self) =>
    union([O({ next: self.optional, a: N }), O({ next: self.optional })]),
  );
  const Short = List.withLimits({ maxDepth: 2 });
  const list = nest(4, {}, (next) => ({ next }));
  expect(intersection([List, Short]).is(list)).toBe(false);
  expect(union([O({ list: List, a: N }), O({ list: Short })]).is({ list })).toBe(false);
});
