import { deepPartial, eg, fromSnakeCase, nullAsAbsent, t } from 'util-en-garde';
import { parseJson } from 'util-en-garde/json';
import { toJsonSchema, withJsonSchema } from 'util-en-garde/json-schema';
import { expect, test } from 'vitest';
import { expectAccepts, refusals } from '../codec/verdicts.js';
import { ForeignDate } from '../compatibility/foreign-date.js';

const Row = eg.object({
  id: eg.int,
  note: eg.string.optional,
  size: eg.int.withDefault(1),
  owner: eg.string.nullish,
});
const [wire, row] = [
  Object.freeze({ id: 1, note: null, size: null, owner: null }),
  { id: 1, size: 1, owner: null },
];

test('null leaves an optional key out and gives a default, unless the key accepts it', () => {
  expect(nullAsAbsent(Row).assertDecode(wire)).toStrictEqual(row);
  expectAccepts(nullAsAbsent(Row), row, { ...row, note: 'a', other: null });
  expect(nullAsAbsent(Row).is({ ...row, note: null })).toBe(false);
});

test('a key that a function turns to undefined stays, as it does in the source', () => {
  const Blank = eg.object({ note: eg.string.optional.normalize((text) => text || undefined) });
  expect(nullAsAbsent(Blank).assertDecode({ note: '' })).toStrictEqual({ note: undefined });
  expect(nullAsAbsent(Blank).assertDecode({ note: null })).toStrictEqual({});
});

test('a required key, an item and an entry still refuse null', () => {
  const codec = nullAsAbsent(
    eg.object({
      id: eg.int,
      at: ForeignDate,
      late: eg.lazy(() => eg.int),
      list: eg.array(eg.int.optional),
      byKey: eg.record(eg.string, eg.int.optional),
    }),
  );
  expect(
    refusals(codec, { id: null, at: null, late: null, list: [null], byKey: { a: null } }),
  ).toEqual(
    ['id', 'at', 'late', 'list.0', 'byKey.a'].map((path) =>
      expect.stringMatching(`^(type|custom) ${path}$`),
    ),
  );
  const message = (codec) => codec.safeDecode({ ...row, note: 1 }).issues[0].message;
  expect(message(nullAsAbsent(Row))).toBe(message(Row));
});

test.each([
  ['a foreign type', eg.object({ a: eg.union([ForeignDate, eg.undefined]) })],
  ['a lazy codec', eg.object({ a: eg.lazy(() => eg.int.optional) })],
  ['a partial', eg.partial({ a: eg.int.withDefault(1) })],
  ["io-ts's partial", t.partial({ a: t.number })],
  ['a refined key', eg.object({ a: eg.int.nullish.refine((n) => n !== null) })],
  ['an exact object', eg.exact(eg.object({ a: eg.int.optional }).refine(() => true))],
  ['a shared key', eg.intersection([eg.partial({ a: eg.int }), eg.object({ a: eg.int.nullish })])],
  [
    'a part beside a checked one',
    eg.intersection([eg.partial({ a: eg.int }), eg.object({}).refine(() => true)]),
  ],
  [
    "io-ts's intersection",
    t.intersection([t.partial({ a: t.number }), t.refinement(t.type({}), () => true)]),
  ],
  ["io-ts's exact", t.exact(t.partial({ a: t.number }))],
  ['a patch', deepPartial(eg.object({ a: eg.int }))],
])('the key is left out for %s', (_, codec) => {
  expect(nullAsAbsent(codec).assertDecode({ a: null })).toStrictEqual({});
});

test('a key that another part requires is not optional', () => {
  const Both = eg.intersection([eg.partial({ a: eg.int }), eg.object({ a: eg.int.nullable })]);
  expect(refusals(nullAsAbsent(Both), { a: null })).toEqual(['type a']);
});

test('it reaches every depth', () => {
  const Tree = eg.recursion('Tree', (self) =>
    eg.object({
      rows: eg.record(eg.string, eg.array(eg.union([eg.string, Row]))),
      next: self.optional,
    }),
  );
  expect(
    nullAsAbsent(Tree).assertDecode({ rows: {}, next: { rows: { a: [wire] }, next: null } }),
  ).toStrictEqual({
    rows: {},
    next: { rows: { a: [row] } },
  });
});

test('a null tag chooses the member whose tag has a default', () => {
  const Shape = eg.union([
    eg.object({ kind: eg.literal('b'), b: eg.int }),
    eg.object({ kind: eg.literal('a').withDefault('a') }),
  ]);
  expect(nullAsAbsent(Shape).assertDecode({ kind: null })).toEqual({ kind: 'a' });
});

test('it goes with the fields into other codecs', () => {
  const Lenient = nullAsAbsent(Row);
  expect(eg.pick(Lenient, ['note']).assertDecode({ note: null })).toStrictEqual({});
  expect(deepPartial(Lenient).assertDecode({ note: null, size: null })).toStrictEqual({});
  expect(nullAsAbsent(deepPartial(Lenient)).assertDecode({ id: null })).toStrictEqual({});
  expect(refusals(eg.required(Lenient), wire)).toEqual(['type note']);
  const Api = eg.object({ bigId: eg.bigint.optional, oldId: eg.bigint.optional });
  for (const codec of [fromSnakeCase(nullAsAbsent(Api)), nullAsAbsent(fromSnakeCase(Api))])
    expect(parseJson(codec, '{"big_id":18446744073709551617,"old_id":null}')).toStrictEqual({
      bigId: 2n ** 64n + 1n,
    });
});

test('JSON Schema allows null on the way in only', () => {
  const codec = nullAsAbsent(
    eg.object({ id: eg.string, size: eg.string.withDefault('m').describe('A size') }),
  );
  expect(toJsonSchema(codec)).toMatchObject({
    required: ['id'],
    properties: {
      id: { type: 'string' },
      size: { anyOf: [{ type: 'string' }, { type: 'null' }], default: 'm', description: 'A size' },
    },
  });
  expect(
    JSON.stringify(withJsonSchema(codec)['~standard'].jsonSchema.output({ target: 'draft-07' })),
  ).not.toContain('null');
});
