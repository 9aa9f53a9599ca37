import { some } from 'fp-ts/lib/Option.js';
import { optionFromNullable, withFallback } from 'io-ts-types';
import { deepExact, deepExactStrict, eg, mapFromObject, minLength, t } from 'util-en-garde';
import { parseJson, stringifyJson } from 'util-en-garde/json';
import { toJsonSchema } from 'util-en-garde/json-schema';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { EPOCH, expectAccepts, Instant, ISO, refusals } from '../codec/verdicts.js';
import { ForeignDate } from '../compatibility/foreign-date.js';

const Id = eg.object({ id: eg.int });
const Name = eg.object({ name: eg.string });
const Tree = eg.recursion('Tree', (self) => eg.object({ id: eg.int, next: self.optional }));
const tagged = (kind, props) => eg.object({ kind: eg.literal(kind), ...props });
const id = (extra) => ({ id: 1, ...extra });
const both = (extra) => ({ id: 1, name: 'a', ...extra });

describe.each([
  ['a field', eg.object({ a: Id }), (x) => ({ a: id(x) }), 'a.x'],
  ['an optional', eg.partial({ a: Id.nullable }), (x) => ({ a: id(x) }), 'a.x'],
  ['a default', eg.object({ a: Id.withDefault({ id: 0 }) }), (x) => ({ a: id(x) }), 'a.x'],
  ['an array', eg.nonEmptyArray(Id), (x) => [id(x)], '0.x'],
  ['a tuple', eg.tupleWithRest([eg.int], Id), (x) => [1, id(x)], '1.x'],
  ['a record', eg.record(eg.string, Id), (x) => ({ k: id(x) }), 'k.x'],
  ['a rest', eg.objectWithRest({}, Id), (x) => ({ k: id(x) }), 'k.x'],
  [
    'a union',
    eg.union([tagged('a', {}), tagged('b', { Id })]),
    (x) => ({ kind: 'b', Id: id(x) }),
    'Id.x',
  ],
  ['a recursion', Tree, (x) => id({ next: id({ next: id(x) }) }), 'next.next.x'],
  ['a brand', eg.brand('B', eg.readonly(Id), () => true), id, 'x'],
  ['a pipe', Id.pipe(eg.extend(Id, Name)), both, 'x'],
  [
    "io-ts's types",
    t.array(t.intersection([t.type({ id: t.number }), t.partial({ name: t.string })])),
    (x) => [both(x)],
    '0.x',
  ],
  ['an intersection', eg.intersection([Id, Name.refine(() => true)]), both, 'x'],
  [
    'an exact intersection',
    eg.exact(eg.intersection([eg.object({ a: Id }), Name])),
    (x) => ({ a: id(x), name: 'a' }),
    'a.x',
  ],
  [
    'a shared key',
    eg.intersection([eg.object({ a: Id }), eg.partial({ a: Name.nullable })]),
    (x) => ({ a: both(x) }),
    'a.x',
  ],
  [
    'a shared array',
    eg.intersection([eg.object({ a: eg.array(Id) }), eg.object({ a: eg.array(Name) })]),
    (x) => ({ a: [both(x)] }),
    'a.0.x',
  ],
  [
    'an intersection with a union',
    eg.intersection([Id, eg.union([tagged('a', { other: eg.int }), tagged('b', Name.props)])]),
    (x) => ({ kind: 'b', ...both(x) }),
    'x',
  ],
  [
    'an intersection with a record',
    eg.intersection([eg.object({ a: Id }), eg.record(eg.string, Name)]),
    (x) => ({ a: both(x), b: { name: 'b' } }),
    'a.x',
  ],
  [
    'an intersection of recursions',
    eg.intersection([
      Tree,
      eg.recursion('Named', (self) => eg.extend(Name, { next: self.optional })),
    ]),
    (x) => both({ next: both({ next: both(x) }) }),
    'next.next.x',
  ],
])('through %s', (_, codec, make, path) => {
  test('deepExact strips an unknown key both ways, and no other', () => {
    const exact = deepExact(codec);
    expect(exact.assertDecode(make({ x: 1 }))).toStrictEqual(make({}));
    expect(exact.encode(make({ x: 1 }))).toStrictEqual(make({}));
    expectAccepts(exact, make({}));
    expect(codec.decode(make({ x: 1 })).right).toEqual(make({ x: 1 }));
  });

  test('deepExactStrict refuses it once, and no other', () => {
    for (const strict of [deepExactStrict(codec), deepExactStrict(deepExact(codec))]) {
      expect(refusals(strict, make({ x: 1 }))).toEqual([`unknown_key ${path}`]);
      expect(strict.is(make({ x: 1 }))).toBe(false);
      expectAccepts(strict, make({}));
    }
  });
});

test('strictness that is there already stays', () => {
  const Strict = deepExact(
    eg.object({ a: eg.exactStrict(Id), b: eg.exactStrict(Id.refine(() => true)) }),
  );
  expect(refusals(Strict, { a: id({ x: 1 }), b: id({ x: 1 }), x: 1 })).toEqual([
    'unknown_key a.x',
    'unknown_key b.x',
  ]);
});

test("deepExactStrict refuses a key outside a record's domain", () => {
  for (const record of [eg.record, eg.fullRecord])
    expect(refusals(deepExactStrict(record(eg.literal('a'), eg.int)), { a: 1, b: 1 })).toEqual([
      'unknown_key b',
    ]);
});

test('what is declared as anything stays whole', () => {
  expectAccepts(deepExactStrict(eg.object({ a: eg.unknown, b: eg.instanceof(Error) })), {
    a: { x: 1 },
    b: new Error('b'),
  });
});

test('both sides of a conversion are stripped', () => {
  expect(deepExact(mapFromObject(Id)).encode(new Map([['k', id({ x: 1 })]]))).toEqual({
    k: id({}),
  });
  const Stored = deepExact(
    eg.convert(eg.string, eg.object({ at: Instant }), {
      decode: (text) => ({ ...JSON.parse(text), at: EPOCH }),
      encode: JSON.stringify,
    }),
  );
  expect(Stored.assertDecode('{"secret":1}')).toStrictEqual({ at: EPOCH });
  expect(Stored.encode({ at: EPOCH, secret: 1 })).toBe(`{"at":"${ISO}"}`);
});

describe('a codec that cannot be seen into', () => {
  const Custom = new t.Type('Custom', Id.is, Id.validate, t.identity);

  test.each([
    ['a custom type', Custom],
    ['a guard', eg.fromGuard(Id.is)],
    ["another library's schema", eg.fromStandard(z.looseObject({ id: z.number() }))],
  ])('lets no object out of %s', (_, codec) => {
    const exact = deepExact(eg.object({ a: codec }));
    expect(refusals(exact, { a: id({ secret: 1 }) })).toEqual(['custom a']);
    expect(() => exact.encode({ a: id({ secret: 1 }) })).toThrow(/unknown keys .* cannot be told/);
  });

  test('still gives a primitive or an instance', () => {
    const exact = deepExact(eg.object({ at: ForeignDate }));
    expect(exact.assertDecode({ at: ISO, x: 1 })).toEqual({ at: EPOCH });
    expect(exact.encode({ at: EPOCH, x: 1 })).toEqual({ at: ISO });
  });

  test('gives an Option, and looks at what is in it', () => {
    const exact = deepExact(t.type({ n: optionFromNullable(t.unknown) }));
    expect(exact.assertDecode({ n: 1, x: 1 })).toEqual({ n: some(1) });
    expect(exact.encode(exact.assertDecode({ n: null }))).toEqual({ n: null });
    expect(refusals(exact, { n: { secret: 1 } })).toEqual(['custom n']);
    expect(() => exact.encode({ n: some({ secret: 1 }) })).toThrow(/cannot be told/);
  });

  test('is refused when derived, if it shows that it has keys', () => {
    const codec = eg.object({ rows: eg.array(withFallback(t.type({ id: t.number }), { id: 0 })) });
    expect(() => deepExact(codec)).toThrow(/^deepExact cannot derive .* at rows\.\*: /);
  });

  test('is refused by deepExactStrict as a part that cannot be joined', () => {
    const codec = eg.intersection([Id, Name.withFallback({ name: '' })]);
    expect(() => deepExactStrict(codec)).toThrow(/Join them with eg.extend/);
    expect(deepExact(codec).assertDecode(both({ x: 1 }))).toEqual(both({}));
  });
});

test('the builders of objects take the derived fields', () => {
  const Shared = deepExactStrict(
    eg.intersection([eg.object({ a: Id }), eg.object({ a: Name, b: Id })]),
  );
  expectAccepts(eg.pick(Shared, ['a']), { a: both({}) });
  expect(
    refusals(eg.extend(Shared, { c: eg.int }), { a: both({}), b: id({ x: 1 }), c: 1, x: 1 }),
  ).toEqual(['unknown_key b.x', 'unknown_key x']);
  const Public = eg.omit(deepExact(eg.object({ a: Id, password: eg.string })), ['password']);
  expect(Public.encode({ a: id({ x: 1 }), password: 'p' })).toEqual({ a: id({}) });
  expect(deepExact(eg.array(Id)).type.assertDecode(id({ x: 1 }))).toEqual(id({}));
});

test('checks, descriptions and exact numbers stay', () => {
  const Row = eg.object({ n: eg.bigint, name: eg.string.check(minLength(2)).describe('A name') });
  const text = '[{"n":18446744073709551617,"name":"ab"}]';
  const exact = deepExact(eg.array(Row));
  expect(stringifyJson(exact, parseJson(exact, text.replace('}', ',"x":1}')))).toBe(text);
  expect(refusals(exact, [{ n: 1n, name: 'a' }])).toEqual(['min_length 0.name']);
  expect(toJsonSchema(deepExactStrict(eg.array(Row))).items).toMatchObject({
    additionalProperties: false,
    properties: { name: { description: 'A name', minLength: 2 } },
  });
});

test("stripping a conversion's result leaves the decoded keys of its records", () => {
  const Key = eg.convert(eg.string, eg.string, {
    decode: (key) => key.toLowerCase(),
    encode: (key) => key.toUpperCase(),
  });
  const Rows = eg.convert(eg.string, eg.record(Key, Id), {
    decode: (key) => ({ [key]: id({ x: 1 }) }),
    encode: (rows) => Object.keys(rows).join(),
  });
  expect(deepExact(Rows).assertDecode('k')).toEqual({ k: id({}) });
});

test.each([
  ['an object', eg.exactStrict(Id)],
  ['a checked object', eg.exactStrict(Id).refine(() => true)],
  ['an intersection', eg.exactStrict(eg.intersection([Id, eg.partial({ name: eg.string })]))],
  ['a part of one', eg.intersection([eg.exactStrict(Id), eg.partial({ id: eg.int })])],
  ['a record', eg.strictRecord(eg.literal('id'), eg.int)],
  ['what deepExactStrict made', deepExactStrict(Tree)],
])('deepExact encodes no secret of %s that refuses unknown keys', (_, strict) => {
  const codec = deepExact(eg.object({ rows: eg.array(strict.nullable) }));
  const value = { rows: [{ id: 1, password: 'x' }] };
  expect(codec.encode(value)).toEqual({ rows: [{ id: 1 }] });
  expect(stringifyJson(codec, value)).toBe('{"rows":[{"id":1}]}');
  expect(refusals(codec, value)).toEqual(['unknown_key rows.0.password']);
});

test('deepExact leaves a strict object one that others derive from', () => {
  const Exact = deepExact(eg.exactStrict(eg.extend(Id, Name.props)));
  expect(eg.pick(Exact, ['id']).is({ id: 1 })).toBe(true);
  expect(eg.extend(Exact, { more: eg.int }).is(both({ more: 1 }))).toBe(true);
  expect(eg.extend(Exact, { more: eg.int }).is(both({ more: 1, x: 1 }))).toBe(false);
});
