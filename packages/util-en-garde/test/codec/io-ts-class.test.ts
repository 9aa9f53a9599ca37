import { createRequire } from 'node:module';
import * as fc from 'fast-check';
import { getArbitrary } from 'fast-check-io-ts';
import * as t from 'io-ts';
import { formatValidationErrors } from 'io-ts-reporters';
import * as types from 'io-ts-types';
import { Codec, eg, fromIoTs, minLength, ObjectCodec } from 'util-en-garde';
import { describe, expect, test } from 'vitest';

// Its ES module imports a folder of fp-ts, which only a bundler can load.
const { ioTsResolver } = createRequire(import.meta.url)('@hookform/resolvers/io-ts');

const formErrors = (codec, values) => ioTsResolver(codec)(values, undefined, { fields: {} }).errors;
const lines = (codec, value) => formatValidationErrors(codec.decode(value).left);

describe('ioTsResolver puts the error on the field', () => {
  const Nick = eg.string.check(minLength(2));
  const error = { message: 'must have at least 2 characters' };

  test.each<[string, any]>([
    ['optional', Nick.optional],
    ['nullish', Nick.nullish],
    ['nullable and optional', Nick.nullable.optional],
    ['a union', eg.union([eg.number, Nick])],
    ['an intersection', eg.intersection([eg.string, Nick])],
    ['described', Nick.optional.describe('A nickname')],
    ['checked again', Nick.optional.refine(Boolean)],
    ['with a default', Nick.nullable.withDefault(null)],
    ['a brand', eg.brand('Nick', Nick.nullable, Boolean)],
    ['wrapped', new Codec(Nick.optional)],
  ])('that is %s', (_, nick) => {
    expect(formErrors(eg.object({ nick }), { nick: 'x' })).toMatchObject({ nick: error });
    expect(formErrors(t.type({ nick }), { nick: 'x' })).toMatchObject({ nick: error });
  });

  const Form = eg.object({ kind: eg.literal('a'), nick: Nick });
  const Both = eg.intersection([eg.partial({ b: eg.string }), Form]);

  test.each<[string, any]>([
    ['an intersection', Both],
    ['an exact object', eg.exact(Form)],
    ['an exact intersection', eg.exact(Both)],
    ['a tagged union', eg.taggedUnion('kind', [eg.object({ kind: eg.literal('b') }), Form])],
  ])('of %s', (_, codec) => {
    expect(formErrors(codec, { kind: 'a', nick: 'x' })).toMatchObject({ nick: error });
  });
});

const A = t.type({ kind: t.literal('a'), a: t.string });
const Both = t.intersection([A, t.partial({ b: t.array(t.string) })]);

describe.each<[string, any]>([
  ['t.type', A],
  ['t.strict', t.exact(A)],
  ['t.intersection', Both],
  ['an exact intersection', t.exact(Both)],
  ['a refined intersection', t.refinement(Both, Boolean)],
  ['a read-only intersection', t.readonly(Both)],
  ['a tagged union', t.union([t.type({ kind: t.literal('b') }), Both])],
  ['t.recursion', t.recursion('Form', () => Both)],
  ['a clone', types.withValidate(Both, (value, context) => Both.validate(value, context))],
])('tools read the errors of %s alike', (_, type) => {
  const input = { kind: 'a', a: 1, b: ['x', 2] };

  test.each([
    ['wrapped', new Codec(type)],
    ['rebuilt', fromIoTs(type)],
  ])('when it is %s', (_, codec) => {
    expect(formErrors(codec, input)).toEqual(formErrors(type, input));
    expect(lines(codec, input)).toEqual(lines(type, input));
    expect(lines(t.array(codec), [input])).toEqual(lines(t.array(type), [input]));
  });
});

describe('a codec that shows an io-ts class', () => {
  const Id = eg.union([eg.string, eg.number]);

  test('is still a Codec, and is itself in a context', () => {
    expect([Codec, t.UnionType, t.Type].map((Class) => Id instanceof Class)).toEqual([
      true,
      true,
      true,
    ]);
    expect([ObjectCodec, t.IntersectionType].some((Class) => Id instanceof Class)).toBe(false);
    expect((Id.decode(null) as any).left[0].context[0].type).toBe(Id);
    const others: any[] = [null, undefined, 1, t.string, eg.object({}), Object.create(null)];
    expect(others.filter((other) => other instanceof Codec)).toEqual([]);
  });

  test('has the parts of that class, with a default or a fallback too', () => {
    const Both = eg.intersection([eg.partial({ a: Id }), eg.partial({ b: Id })]);
    const partsOf = ({ types, type, predicate }: any) => [types, type, predicate];
    for (const codec of [Id, Both, eg.exact(Both), eg.brand('Id', Id, Boolean)] as any[])
      for (const supplied of [codec.withDefault(1), codec.withFallback(1).describe('An id')])
        expect(partsOf(supplied)).toEqual(partsOf(codec));
  });

  test('keeps its subclass, and an overridden decode', () => {
    class Trimmed extends Codec<any> {
      override decode(value) {
        return super.decode(value.trim());
      }
    }
    const codec = new Trimmed(Id);
    expect([Trimmed, Codec, t.UnionType].every((Class) => codec instanceof Class)).toBe(true);
    expect(Id instanceof Trimmed).toBe(false);
    expect(codec.assertDecode(' a ')).toBe('a');
  });

  test('answers instanceof when its prototypes are frozen', () => {
    class Frozen extends Codec<any> {}
    const early = new Frozen(Id);
    Object.freeze(Frozen.prototype);
    Object.freeze(Object.getPrototypeOf(early));
    for (const codec of [early, new Frozen(Id)]) {
      expect([Frozen, Codec, t.UnionType].every((Class) => codec instanceof Class)).toBe(true);
      expect(codec.optional.assertDecode(1)).toBe(1);
    }
  });

  test('gets a method that is added to Codec later', () => {
    Object.assign(Codec.prototype, { added: () => 1 });
    const result = (Id as any).added();
    delete (Codec.prototype as any).added;
    expect(result).toBe(1);
  });
});

describe('fast-check-io-ts', () => {
  const samples = (codec) => fc.sample(getArbitrary(codec), { seed: 1, numRuns: 50 });
  const declare = (c) =>
    c.intersection([
      c.object({ id: c.union([c.string, c.null]), pair: c.tuple([c.boolean, c.literal(1)]) }),
      c.partial({ tags: c.array(c.string), counts: c.record(c.string, c.number) }),
      c.exact(c.object({ note: c.union([c.string, c.undefined]) })),
    ]);
  const theirs = declare({ ...t, object: t.type });

  test('makes the values that it makes for io-ts', () => {
    for (const codec of [declare(eg), new Codec(theirs), fromIoTs(theirs)])
      expect(samples(codec)).toEqual(samples(theirs));
    const Short = t.brand(t.keyof({ a: 0, bb: 0 }), ((key) => key.length < 2) as any, 'Short');
    expect(new Set(samples(fromIoTs(Short)))).toEqual(new Set(['a']));
  });

  test("sees a brand's predicate, but not a check", () => {
    const isLong = (text) => text.length >= 5;
    expect(samples(eg.brand('Long', eg.string, isLong)).every(isLong)).toBe(true);
    expect(samples(eg.string.refine(isLong))).toEqual(samples(eg.string));
    expect(samples(eg.string.check(minLength(5)))).toEqual(samples(eg.string));
  });
});
