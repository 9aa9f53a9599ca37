import { eg, mapFromObject, typedArray } from 'util-en-garde';
import { describe, expect, test } from 'vitest';
import { faults, issuesOf, read } from './outcomes.js';

describe('a list', () => {
  const Tags = eg.object({ tags: eg.array(eg.int) });

  test.each([
    'tags=1&tags=2',
    'tags[]=1&tags[]=2',
    'tags=1&tags%5B%5D=2',
    'tags[1]=2&tags[0]=1',
    'tags.9=1&tags.10=2',
    'tags[999999999]=2&tags[5]=1',
    'tags[100000000000000000001]=2&tags[100000000000000000000]=1',
    'tags=2&tags[3]=1',
    { tags: ['1', '2'] },
    { 'tags[]': ['1', '2'] },
    { tags: { 30: '2', 4: '1' } },
    { tags: Object.assign([], { 7: '1', 999_999_999: '2' }) },
  ])('is read from input %#', (input) => expect(read(Tags, input)).toEqual({ tags: [1, 2] }));

  test('may have one value, and is never split', () => {
    expect(read(Tags, 'tags=1')).toEqual({ tags: [1] });
    expect(read(eg.object({ a: eg.array(eg.string) }), 'a=x,y')).toEqual({ a: ['x,y'] });
  });

  test.each(['tags.x=1', 'tags[-1]=1', 'tags[01]=1', 'tags.length=1', 'tags[].n=1'])(
    'refuses %s',
    (query) => expect(faults(Tags, query)).toEqual([['type', 'tags']]),
  );

  test('of lists needs indexes', () => {
    const Grid = eg.object({ a: eg.array(eg.array(eg.int)) });
    expect(read(Grid, 'a[0]=1&a[0]=2&a[1][]=3').a).toEqual([[1, 2], [3]]);
    expect(faults(Grid, 'a=1')).toEqual([['type', 'a', 0]]);
  });

  test('serves a set and a typed array', () => {
    const Both = eg.object({ a: eg.set(eg.int), b: typedArray(Uint8Array) });
    expect(read(Both, 'a=1&a=2&a=1&b=3')).toEqual({ a: new Set([1, 2]), b: Uint8Array.of(3) });
  });
});

test("a tuple's indexes are its positions", () => {
  const Point = eg.object({ a: eg.tupleWithRest([eg.int.optional, eg.boolean], eg.string) });
  expect(read(Point, 'a=1&a=1&a=1').a).toEqual([1, true, '1']);
  expect(read(Point, 'a[1]=on&a[7]=x').a).toStrictEqual([undefined, true, 'x']);
  expect(faults(Point, 'a=1')).toEqual([['missing', 'a', 1]]);
  expect(faults(Point, '')).toEqual([['missing', 'a']]);
});

describe('nesting', () => {
  const Order = eg.object({
    address: eg.object({ zip: eg.int }),
    items: eg.array(eg.object({ name: eg.string })),
  });

  test.each([
    'address.zip=1&items[0].name=a&items[1].name=b',
    'address[zip]=1&items.7.name=b&items[2][name]=a',
    { 'address.zip': '1', 'items[0].name': 'a', 'items[1].name': ['b'] },
    { address: { zip: '1' }, items: [{ name: 'a' }, { name: 'b' }] },
    { address: { zip: '1' }, items: { '0.name': 'a' }, 'items.1': { name: 'b' } },
  ])('is read from %j', (input) => {
    expect(read(Order, input)).toEqual({
      address: { zip: 1 },
      items: [{ name: 'a' }, { name: 'b' }],
    });
  });

  test('text where an object belongs is an issue', () => {
    expect(issuesOf(Order, 'address=x&items=y')).toMatchObject([
      { code: 'type', path: ['address'], received: 'string' },
      { code: 'type', path: ['items', 0], received: 'string' },
    ]);
  });

  test('gives way to a declared key, at any depth', () => {
    const Level = eg.partial({ 'a.b': eg.int, a: eg.object({ b: eg.int }), 'c[]': eg.int });
    expect(read(Level, 'a.b=1&c[]=3')).toEqual({ 'a.b': 1, 'c[]': 3 });
    expect(read(Level, 'a.b=1&a[b]=2')).toEqual({ 'a.b': 1, a: { b: 2 } });
    for (const query of ['x.a.b=1', 'x[a.b]=1'])
      expect(read(eg.object({ x: Level }), query)).toEqual({ x: { 'a.b': 1 } });
    expect(read(eg.object({ 'x.y': Level }), 'x.y.a.b=1')).toEqual({ 'x.y': { 'a.b': 1 } });
  });
});

test('a record reads every key of its domain', () => {
  const Counts = eg.object({ a: eg.record(eg.string, eg.int) });
  expect(read(Counts, 'a.x=1&a[example.com]=2&a.7=3').a).toEqual({ x: 1, 'example.com': 2, 7: 3 });
  expect(read(Counts, { a: { 'example.com': '2' } }).a).toEqual({ 'example.com': 2 });
  expect(faults(Counts, 'a.example.com=2')).toEqual([['type', 'a', 'example']]);
  expect(read(eg.record(eg.literals('a.b'), eg.int), 'a.b=1&c=x')).toEqual({ 'a.b': 1 });
  expect(read(eg.record(eg.int, eg.int), '1=1&x=x')).toEqual({ 1: 1 });
  expect(read(mapFromObject(eg.int), 'x=1')).toEqual(new Map([['x', 1]]));
});

describe('other keys', () => {
  const Inner = eg.object({ n: eg.int });

  test('are not read', () => {
    const input = { a: '1', SECRET: 'x', 'b.n': '2', 'b.secret': 'x', '[': 'x', '': 'x' };
    expect(read(eg.object({ a: eg.int, b: Inner }), input)).toStrictEqual({ a: 1, b: { n: 2 } });
  });

  test('are issues under exactStrict, unless they are empty', () => {
    const Strict = eg.exactStrict(eg.object({ a: eg.exactStrict(Inner).optional }));
    expect(faults(Strict, 'a.x=1&y[z]=1&empty=')).toEqual([
      ['missing', 'a', 'n'],
      ['unknown_key', 'a', 'x'],
      ['unknown_key', 'y'],
    ]);
  });

  test('are those that no member of an intersection declares', () => {
    const Both = eg.intersection([Inner, eg.partial({ on: eg.boolean })]);
    for (const codec of [Both, eg.exact(Both)])
      expect(read(codec, 'n=1&on=1&x=1')).toStrictEqual({ n: 1, on: true });
    expect(read(eg.exactStrict(Both), 'n=1&on=1&x=')).toStrictEqual({ n: 1, on: true });
    expect(faults(eg.exactStrict(Both), 'n=1&on=1&x=1')).toEqual([['unknown_key', 'x']]);
  });
});

test('an intersection merges what its members read, at every depth', () => {
  const rows = (props) => eg.object({ rows: eg.array(eg.object(props)) });
  const Both = eg.intersection([rows({ a: eg.int }), rows({ b: eg.boolean })]);
  expect(read(Both, 'rows[3].a=1&rows[3].b=1')).toEqual({ rows: [{ a: 1, b: true }] });
});

describe('a union', () => {
  const holding = (...members) => eg.object({ a: eg.union(members) });

  test('goes to the first member that reads it', () => {
    const Mixed = holding(
      eg.int,
      eg.boolean,
      eg.date,
      eg.string,
      eg.array(eg.int),
      holding(eg.int),
    );
    const values = ['a=1', 'a=on', 'a=2024-01-01', 'a=x', 'a=1&a=2', 'a[0]=1', 'a.a=1'].map(
      (query) => read(Mixed, query).a,
    );
    expect(values).toEqual([1, true, new Date('2024-01-01'), 'x', [1, 2], [1], { a: 1 }]);
    const Small = eg.int.refine((n) => n < 10);
    expect(read(holding(Small, eg.string), 'a=10').a).toBe('10');
    expect(issuesOf(holding(eg.int, eg.boolean), 'a=x')).toMatchObject([
      { code: 'union', path: ['a'], received: 'string' },
    ]);
  });

  test.each([
    ['x', 'y', 'y'],
    [1, 2, '+2.0'],
    [true, false, 'OFF'],
  ])('goes by its tag, of %j and %j', (first, second, text) => {
    const Tagged = eg.union([
      eg.object({ tag: eg.literal(first), n: eg.string }),
      eg.object({ tag: eg.literal(second), n: eg.int }),
    ]);
    expect(read(Tagged, { tag: text, n: '1' })).toEqual({ tag: second, n: 1 });
    expect(faults(Tagged, { tag: text, n: 'x' })).toEqual([['type', 'n']]);
    expect(faults(Tagged, 'tag=7&n=1')).toEqual([['literal', 'tag']]);
    expect(faults(Tagged, 'tag=&n=1')).toEqual([['missing', 'tag']]);
    expect(faults(eg.object({ a: Tagged.optional }), 'a.tag=7')).toEqual([['literal', 'a', 'tag']]);
    expect(read(eg.object({ a: Tagged.optional }), 'a.tag=&a.n=')).toEqual({});
  });

  test('finds the member whose tag may be absent', () => {
    const tagged = (tag) =>
      eg.union([eg.object({ tag: eg.literal('a') }), eg.object({ tag, n: eg.int })]);
    expect(read(tagged(eg.literal('b').withDefault('b')), 'n=1')).toEqual({ tag: 'b', n: 1 });
    expect(read(tagged(eg.null), 'n=1&tag=')).toEqual({ tag: null, n: 1 });
  });

  test('without a tag reports its closest member', () => {
    const Contact = eg.union([eg.object({ mail: eg.string }), eg.object({ phone: eg.int })]);
    expect(faults(Contact, 'mail=&phone=x')).toEqual([['type', 'phone']]);
  });
});

test('recursion reads dates and sets at every level', () => {
  const Tree = eg.recursion('Tree', (self) =>
    eg.object({ at: eg.date.optional, ids: eg.set(eg.int), kids: eg.array(self) }),
  );
  expect(read(Tree, 'kids.0.at=2024-01-01&kids.0.ids=1')).toEqual({
    ids: new Set(),
    kids: [{ at: new Date('2024-01-01'), ids: new Set([1]), kids: [] }],
  });
  const Nested = eg.recursion('Nested', (self) => eg.union([eg.array(self), eg.int]));
  expect(faults(eg.object({ a: Nested }), 'a=x')).toEqual([['union', 'a', 0]]);
});
