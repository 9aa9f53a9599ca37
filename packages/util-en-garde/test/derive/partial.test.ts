import { withFallback } from 'io-ts-types';
import { deepExactStrict, deepPartial, eg, maxLength, minLength, t } from 'util-en-garde';
import { toJsonSchema } from 'util-en-garde/json-schema';
import { describe, expect, test } from 'vitest';
import { EPOCH, expectAccepts, expectConverts, Instant, ISO, refusals } from '../codec/verdicts.js';

const Address = eg.object({ city: eg.string.check(minLength(2)), since: Instant });
const tagged = (kind, props) => eg.object({ kind: eg.literal(kind), ...props });

test('keys are optional at every depth, and what is there is checked and converted', () => {
  const Patch = deepPartial(
    eg.object({
      home: Address.nullable,
      byName: eg.record(eg.string, Address),
      old: t.type({ id: t.number }),
      each: eg.fullRecord(eg.literals('a', 'b'), Address.optional),
    }),
  );
  expectAccepts(
    Patch,
    {},
    { home: {} },
    { home: null },
    { byName: { a: {} }, old: {} },
    { each: { a: {} } },
  );
  expectConverts(Patch, { home: { since: ISO } }, { home: { since: EPOCH } });
  expect(refusals(Patch, { home: { city: 'a' }, old: null })).toEqual([
    'min_length home.city',
    'type old',
  ]);
});

test('no default and no fallback is filled in', () => {
  const Inner = eg.object({
    a: eg.int.withDefault(1),
    b: eg.int.withFallback(2),
    c: withFallback(t.number, 3),
  });
  const Patch = deepPartial(eg.object({ inner: Inner.withDefault({ a: 0, b: 0, c: 0 }) }));
  expectAccepts(Patch, {}, { inner: {} });
  expect(Patch.assertDecode({ inner: { b: 'x' } })).toEqual({ inner: { b: 2 } });
  expect(eg.pick(Patch.props.inner.types[0], ['a', 'b', 'c']).assertDecode({})).toEqual({});
  expect(JSON.stringify(toJsonSchema(deepPartial(eg.omit(Inner, ['c']))))).not.toMatch(
    /required|default/,
  );
});

test('the items of arrays, and what a conversion reads, stay whole', () => {
  const Item = eg.object({ id: eg.int, size: eg.int.withDefault(1) });
  const Patch = deepPartial(
    eg.object({ list: eg.array(Item), pair: eg.tuple([Item]), id: Item.transform(({ id }) => id) }),
  );
  expect(refusals(Patch, { list: [{}], pair: [{}], id: {} })).toEqual([
    'missing list.0.id',
    'missing pair.0.id',
    'missing id.id',
  ]);
  expect(Patch.assertDecode({ list: [{ id: 1 }] })).toEqual({ list: [{ id: 1, size: 1 }] });
});

describe("a union's tag", () => {
  const unit = eg.literals('cm', 'in');
  const Circle = tagged('circle', { unit, radius: eg.number });
  const Square = tagged('square', { unit, side: eg.number });
  const Sized = eg.object({ unit });

  test.each([
    ['found', eg.union([Circle, Square])],
    ['declared', eg.taggedUnion('kind', [Circle, Square]).nullable],
    ['in nested unions', eg.union([Circle.nullable, eg.union([eg.string, Square])])],
    ['in wrappers', eg.union([eg.exact(Circle), eg.readonly(Square).describe('text')])],
    [
      'in intersections',
      eg.union([eg.intersection([Sized, Circle]), eg.intersection([Square, Sized])]),
    ],
    ['beside an intersection', eg.intersection([Sized, eg.union([Circle, Square])])],
    ['behind lazy', eg.union([eg.lazy(() => Circle), eg.lazy(() => Square)])],
  ])('stays required when %s, and no other literal does', (_, codec) => {
    for (const Patch of [deepPartial(codec), deepPartial(deepPartial(codec))]) {
      expectAccepts(Patch, { kind: 'square' }, { kind: 'circle', radius: 1 });
      expect(Patch.is({ side: 1 })).toBe(false);
      expect(refusals(Patch, { kind: 'square', side: 'x' })).toEqual(['type side']);
    }
  });

  test('is optional where the same object is in no union', () => {
    const Patch = deepPartial(eg.object({ any: eg.union([Circle, Square]), one: Circle.optional }));
    expect(refusals(Patch, { any: {}, one: {} })).toEqual(['missing any.kind']);
  });

  test('is the declared one of two that would do', () => {
    const member = (kind, version) =>
      eg.object({ version: eg.literal(version), kind: eg.literal(kind) });
    expectAccepts(deepPartial(eg.taggedUnion('kind', [member('a', 1), member('b', 2)])), {
      kind: 'b',
    });
  });

  test('has a second one beside it where members share it', () => {
    const sub = (name) => tagged('b', { sub: eg.literal(name), n: eg.int });
    const Patch = deepPartial(eg.union([tagged('a', { n: eg.int }), sub('x'), sub('y')]));
    expectAccepts(Patch, { kind: 'a' }, { kind: 'b', sub: 'y' });
    expect(Patch.is({ kind: 'b' })).toBe(false);
  });
});

describe('a rule on several keys', () => {
  const Time = eg.object({ hour: eg.int, minute: eg.int });
  const Span = eg.object({ from: Time, to: Time, note: eg.string });
  const minutes = ({ hour, minute }) => hour * 60 + minute;
  const isInOrder = ({ from, to }) => minutes(from) <= minutes(to);
  const inOrder = (span) => (isInOrder(span) ? undefined : { code: 'custom' });
  const [early, late] = [1, 2].map((hour) => ({ hour, minute: 0 }));

  test('of checkFields runs once its keys are there, whole', () => {
    const Patch = deepPartial(Span.checkFields(['from', 'to'], inOrder));
    expectAccepts(
      Patch,
      {},
      { from: late },
      { from: late, to: { hour: 1 } },
      { from: early, to: late },
    );
    expect(refusals(Patch, { from: late, to: early })).toEqual(['custom']);
  });

  test('on the whole object runs once every key is there', async () => {
    for (const codec of [Span.refine(isInOrder), Span.checkAsync(async (span) => inOrder(span))]) {
      const Patch = deepPartial(codec);
      expect(await Patch.assertDecodeAsync({ from: late })).toEqual({ from: late });
      expect((await Patch.safeDecodeAsync({ from: late, to: early, note: '' })).success).toBe(
        false,
      );
    }
    const Trimmed = deepPartial(Span.normalize((span) => ({ ...span, note: span.note.trim() })));
    expectAccepts(Trimmed, { from: late });
  });

  test('that is built in always runs', () => {
    const Patch = deepPartial(eg.record(eg.string, Time).check(maxLength(1)));
    expect(refusals(Patch, { a: {}, b: {} })).toEqual(['max_length']);
  });
});

test('a recursion is partial at every level', () => {
  const List = eg.recursion('List', (self) => eg.object({ id: eg.int, next: self.nullable }));
  expectAccepts(deepPartial(List), { next: { next: {} } });
  expect(refusals(deepPartial(List), { next: { next: { id: 'x' } } })).toEqual([
    'type next.next.id',
  ]);
});

test('strictness stays, and the builders of objects take the result', () => {
  const Patch = deepPartial(deepExactStrict(eg.object({ home: Address })));
  expect(refusals(Patch, { home: { x: 1 } })).toEqual(['unknown_key home.x']);
  const WithId = eg.extend(Patch, { id: eg.int });
  expectAccepts(WithId, { id: 1 }, { id: 1, home: {} });
  expect(refusals(eg.required(Patch), {})).toEqual(['missing home']);
});
