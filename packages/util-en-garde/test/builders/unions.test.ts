import { eg, t } from 'util-en-garde';
import { describe, expect, test, vi } from 'vitest';
import { nodeOf } from '../../src/engine/node-of.js';
import {
  EPOCH,
  expectAccepts,
  expectConverts,
  expectRefuses,
  Instant,
  ISO,
  refusals,
} from '../codec/verdicts.js';

describe('eg.union', () => {
  test('accepts what any member accepts', () => {
    const Id = eg.union([eg.string, eg.number, eg.array(eg.string)]);
    expectAccepts(Id, 'a', NaN, ['a']);
    expectRefuses(Id, null, {}, [1]);
  });

  test('accepts what a wider member accepts beside several literals', () => {
    const literals = [eg.literal('a'), eg.literal('b')];
    expectAccepts(eg.union([...literals, eg.string]), 'a', 'other');
    expectAccepts(eg.union([eg.unknown, ...literals]), 'a', 1);
    expectAccepts(eg.union([...literals, eg.number, eg.null]), 'b', 1, null);
  });

  test('lets the first matching member win', () => {
    expect(eg.union([Instant, eg.string]).assertDecode(ISO)).toEqual(EPOCH);
    expect(eg.union([Instant, eg.string]).assertDecode('x')).toBe('x');
    expect(eg.union([eg.string, Instant]).assertDecode(ISO)).toBe(ISO);
    expect(eg.union([Instant, eg.unknown]).assertDecode(ISO)).toEqual(EPOCH);
  });

  test('encodes with the member that the value belongs to', () => {
    const Either = eg.union([eg.object({ at: eg.number }), eg.object({ at: Instant })]);
    expectConverts(Either, { at: 1 }, { at: 1 });
    expectConverts(Either, { at: ISO }, { at: EPOCH });
  });
});

describe('eg.taggedUnion', () => {
  const Dot = eg.object({ kind: eg.literal('dot') });
  const Event = eg.object({ kind: eg.literals('start', 'end'), at: Instant });

  test('decodes, reports and encodes through the member with the tag', () => {
    const Mark = eg.taggedUnion('kind', [Dot, Event]);
    expectConverts(Mark, { kind: 'end', at: ISO }, { kind: 'end', at: EPOCH });
    expect(refusals(Mark, { kind: 'start' })).toEqual(['missing at']);
    expect(refusals(Mark, { kind: 'other' })).toEqual(['literal kind']);
    expect(refusals(Mark, {})).toEqual(['missing kind']);
    expectRefuses(Mark, null, 'dot', []);
  });

  test.each(
    Object.entries({
      exact: eg.exact(Dot),
      strict: eg.exactStrict(Dot),
      checked: Dot.refine(() => true),
      lazy: eg.lazy(() => Dot),
      intersection: eg.intersection([eg.partial({ size: eg.number }), Dot]),
      union: eg.union([Dot, eg.object({ kind: eg.literal('dash') })]),
      'io-ts': t.type({ kind: t.literal('dot') }),
    }),
  )('finds the tag of a member that is %s', (_, member) => {
    expectAccepts(eg.taggedUnion('kind', [Event, member]), { kind: 'dot' });
    expect(() => eg.taggedUnion('kind', [Dot, member])).toThrow(/0 and 1 .* share "kind": "dot"/);
  });

  test('throws when declared if a member lacks the tag', () => {
    for (const member of [eg.object({}), eg.object({ kind: eg.string }), eg.string]) {
      expect(() => eg.taggedUnion('kind', [Dot, member])).toThrow(/Member 1 .* "kind"/);
    }
  });

  test('lets a nested union use one tag value twice', () => {
    const Dots = eg.union([eg.extend(Dot, { a: eg.number }), eg.extend(Dot, { b: eg.number })]);
    expectAccepts(eg.taggedUnion('kind', [Event, Dots]), { kind: 'dot', b: 1 });
  });

  test('takes a lazy member that is declared later', () => {
    const Mark = eg.taggedUnion('kind', [Dot, eg.lazy(() => Later)]);
    const Later = eg.object({ kind: eg.literal('later'), size: eg.number });
    expect(refusals(Mark, { kind: 'later' })).toEqual(['missing size']);
  });
});

describe('eg.intersection', () => {
  const A = eg.object({ a: Instant });
  const B = eg.object({ b: Instant });

  test('needs every member, and reports them all', () => {
    expect(refusals(eg.intersection([A, B]), {})).toEqual(['missing a', 'missing b']);
    expectAccepts(eg.intersection([eg.int, eg.literals(1, 1.5)]), 1);
    expectRefuses(eg.intersection([eg.int, eg.literals(1, 1.5)]), 1.5, 2);
  });

  test.each([
    ['objects', (codec) => eg.object({ m: codec }), (m) => ({ m })],
    ['arrays', (codec) => eg.array(codec), (item) => [item]],
    ['tuples', (codec) => eg.tuple([codec]), (item) => [item]],
    ['records', (codec) => eg.record(eg.string, codec), (key) => ({ key })],
    ['optional fields', (codec) => eg.object({ m: codec.optional }), (m) => ({ m })],
    ['lazy codecs', (codec) => eg.lazy(() => codec), (value) => value],
    ['maps', (codec) => eg.map(eg.string, codec), (item) => new Map([['key', item]])],
  ])('merges the conversions of its members inside %s', (_, wrapCodec, wrap) => {
    const Both = eg.intersection([wrapCodec(A), wrapCodec(B)]);
    expectConverts(Both, wrap({ a: ISO, b: ISO, c: 1 }), wrap({ a: EPOCH, b: EPOCH, c: 1 }));
  });

  test('keeps the keys of every exact member, and strips the rest', () => {
    const Both = eg.intersection([eg.exact(A), eg.exact(B)]);
    expect(Both.assertDecode({ a: ISO, b: ISO, c: 1 })).toStrictEqual({ a: EPOCH, b: EPOCH });
    expect(Both.encode({ a: EPOCH, b: EPOCH, c: 1 })).toStrictEqual({ a: ISO, b: ISO });
  });

  test('keeps unknown keys when one member lets them through', () => {
    const Both = eg.intersection([eg.exact(A), eg.object({})]);
    expectConverts(Both, { a: ISO, c: 1 }, { a: EPOCH, c: 1 });
  });

  test('strips inside a field that only one member declares', () => {
    const Inner = eg.object({ m: eg.exact(eg.object({ id: eg.number })) });
    const Both = eg.intersection([Inner, eg.object({})]);
    expect(Both.assertDecode({ m: { id: 1, secret: 1 } })).toStrictEqual({ m: { id: 1 } });
  });

  test("keeps a class's getter that a member declares, beside another's conversion", () => {
    class Row {
      a = ISO;
      get id() {
        return 7;
      }
    }
    const Both = eg.intersection([t.type({ a: Instant }), eg.object({ id: eg.int })]);
    expect(Both.assertDecode(new Row())).toStrictEqual({ a: EPOCH, id: 7 });
  });

  test('merges single values without going through the fields of its members', () => {
    const Both = eg.intersection([A, eg.object({ a: eg.unknown, b: Instant })]);
    const convert = () => Both.encode(Both.assertDecode({ a: ISO, b: ISO, c: null }));
    convert();
    convert();
    const walk = vi.spyOn(nodeOf(A).shape.family, 'mapChildren');
    const result = convert();
    const walks = walk.mock.calls.length;
    walk.mockRestore();
    expect([result, walks]).toEqual([{ a: ISO, b: ISO, c: null }, 0]);
  });

  test('takes more than five members', () => {
    const keys = ['a', 'b', 'c', 'd', 'e', 'f', 'g'];
    const All = eg.intersection(keys.map((key) => eg.object({ [key]: Instant })));
    const filled = (value) => Object.fromEntries(keys.map((key) => [key, value]));
    expectConverts(All, filled(ISO), filled(EPOCH));
  });
});

test('the tag of eg.taggedUnion may have a default', () => {
  const Shape = eg.taggedUnion('kind', [
    eg.object({ kind: eg.literal('square') }),
    eg.object({ kind: eg.literal('dot').withDefault('dot') }),
  ]);
  expect(Shape.assertDecode({})).toEqual({ kind: 'dot' });
});

test.each(['union', 'intersection', 'tuple'])(
  'eg.%s says so when its array is forgotten',
  (name) => {
    expect(() => eg[name](eg.string, eg.number)).toThrow(/Expected an array/);
  },
);

test('a tag with a default is listed among the valid ones, and picks its member when absent', () => {
  const Shape = eg.taggedUnion('kind', [
    eg.object({ kind: eg.literal('circle').withDefault('circle'), radius: eg.number }),
    eg.object({ kind: eg.literal('point') }),
  ]);
  expect(Shape.assertDecode({ radius: 1 })).toEqual({ kind: 'circle', radius: 1 });
  expect(refusals(Shape, {})).toEqual(['missing radius']);
  expect(Shape.safeDecode({ kind: 'square' })).toMatchObject({
    issues: [{ path: ['kind'], expected: 'one of "circle", undefined, "point"' }],
  });
});

test('an intersection merges what its members make of one text', () => {
  const reading = (key: string) =>
    eg.convert(eg.string, eg.unknown, { decode: (text) => ({ [key]: text }), encode: String });
  const Both = eg.intersection([eg.string, reading('a'), reading('b')]);
  expect(Both.assertDecode('x')).toEqual({ a: 'x', b: 'x' });
});
