import fc from 'fast-check';
import {
  BigIntFromString,
  BooleanFromString,
  DateFromEpochMillis,
  DateFromUnixTime,
  deepExact,
  deepExactStrict,
  deepPartial,
  eg,
  fromIoTs,
  fromSnakeCase,
  greaterThan,
  IntFromString,
  ipv4,
  isoDate,
  isRight,
  lessThan,
  mapFromObject,
  max,
  maxLength,
  min,
  minLength,
  multipleOf,
  nullAsAbsent,
  NumberFromString,
  pattern,
  renameKeys,
  setFromArray,
  t,
  typedArray,
  unique,
} from 'util-en-garde';
import { toJsonSchema, withJsonSchema } from 'util-en-garde/json-schema';

/** A codec, and JSON that is often of its shape and often just beside it. */
export interface Case {
  readonly codec: any;
  readonly values: fc.Arbitrary<unknown>;
}

const strings = fc.constantFrom(
  '',
  'a',
  'b',
  'ab',
  'abc',
  '😀😀',
  '1',
  '-1.5',
  'TRUE',
  '192.0.2.1',
  '2024-02-29',
  '2023-02-29',
);
const numbers = fc.constantFrom(0, 1, 2, 3, -1, 0.5, 1.25, 200, 1e13, 1e16, 1e39);
const keys = fc.constantFrom('a', 'b', 'ab', '1', '1e-7', 'constructor');
const scalars = fc.oneof(strings, numbers, fc.constantFrom(true, false, null));
const noise = fc.oneof(
  scalars,
  fc.array(scalars, { maxLength: 2 }),
  fc.dictionary(keys, scalars, { maxKeys: 2 }),
);

function make(codec: t.Any, values: fc.Arbitrary<unknown>): Case {
  return {
    codec,
    values: fc.oneof({ arbitrary: values, weight: 6 }, { arbitrary: noise, weight: 1 }),
  };
}

const listOf = (values: fc.Arbitrary<unknown>) => fc.array(values, { maxLength: 3 });

const leaves = fc.constantFrom(
  ...[
    eg.string,
    t.string,
    eg.literals('a', 'b'),
    t.keyof({ a: 0, ab: 0 }),
    eg.string.check(minLength(2), maxLength(2)),
    eg.string.check(pattern(/^a/), pattern(/b$/g)),
    eg.string.check(ipv4),
    eg.string.check(isoDate),
    eg.string.withDefault('a'),
    eg.string.withDefault('a').check(minLength(2)),
    eg.string.check(pattern(/^a/)).nullable.check(pattern(/b$/)).nullable,
    NumberFromString,
    IntFromString,
    BigIntFromString,
    BooleanFromString,
    eg.string.pipe(IntFromString),
  ].map((codec) => make(codec, strings)),
  ...[
    eg.number,
    eg.int,
    t.Int,
    eg.finite,
    eg.literal(1),
    eg.int.check(greaterThan(0), max(2)),
    eg.number.check(min(0.5), lessThan(3), min(0)),
    eg.int.check(multipleOf(2), multipleOf(5)),
    DateFromUnixTime,
    DateFromEpochMillis,
  ].map((codec) => make(codec, numbers)),
  ...[eg.boolean, eg.null, eg.unknown, eg.undefined, eg.never, eg.literals('a', 1, true, null)].map(
    (codec) => make(codec, scalars),
  ),
  ...[
    eg.emptyArray,
    typedArray(Int8Array),
    typedArray(Float32Array).check(maxLength(2)),
    setFromArray(eg.number),
    eg.array(eg.number).check(unique()),
    eg.array(eg.unknown).meta({ id: 'List' }).check(unique()),
  ].map((codec) => make(codec, listOf(numbers))),
);

const some = (a: Case, b: Case) =>
  fc.record({ a: a.values, b: b.values, ab: scalars }, { requiredKeys: [] });
const both = (a: Case, b: Case) => fc.oneof(some(a, b), fc.record({ a: a.values, b: b.values }));
const entries = (a: Case) => fc.dictionary(keys, a.values, { maxKeys: 3 });
const object = (a: Case, b: Case) => eg.object({ a: a.codec, b: b.codec });
const halves = (a: Case, b: Case) =>
  eg.intersection([eg.object({ a: a.codec }), eg.partial({ b: b.codec })]);

let ids = 0;
const named = (codec: t.Any) =>
  eg.readonly(codec).meta({ id: `Id${ids++}`, title: 'text', deprecated: true });
const tagged = (tag: string, a: Case) => named(eg.object({ a: eg.literal(tag), b: a.codec }));

type Combinator = (a: Case, b: Case) => Case;

/** A codec with an id beside one that is made from it, which must not be taken for it. */
const beside =
  (derive: (codec: any) => t.Any): Combinator =>
  (a, b) => {
    const original = object(a, b).meta({ id: `Id${ids++}` });
    const values = both(a, b);
    return make(
      eg.partial({ a: original, b: derive(original) }),
      fc.oneof(fc.record({ a: values }), fc.record({ b: values })),
    );
  };

/** The decoded forms of some of the values, as examples. */
function withExamples({ codec, values }: Case): Case {
  const results = fc.sample(values, { seed: 1, numRuns: 3 }).map((value) => codec.decode(value));
  const examples = results.filter(isRight).map(({ right }) => right);
  return make(eg.readonly(codec).meta({ examples, readOnly: true }), values);
}

const inEveryTarget: Combinator[] = [
  ...[
    deepExact,
    deepExactStrict,
    deepPartial,
    nullAsAbsent,
    fromIoTs,
    eg.partial,
    eg.required,
    (codec) => renameKeys(codec, { a: 'ab' }),
    (codec) => eg.pick(codec, ['a']),
    (codec) => eg.extend(codec, { b: eg.string }),
  ].map(beside),
  withExamples,
  (a, b) =>
    make(
      fromSnakeCase(named(eg.object({ aB: a.codec, b: b.codec }))),
      fc.record({ a_b: a.values, aB: scalars, b: b.values }, { requiredKeys: ['b'] }),
    ),
  (a, b) =>
    make(
      named(fromIoTs(t.union([t.partial({ a: a.codec }), t.array(b.codec)]))),
      fc.oneof(both(a, b), listOf(b.values)),
    ),
  (a, b) => make(named(eg.objectWithRest({ a: named(a.codec) }, named(b.codec))), both(a, b)),
  (a) => make(eg.strictRecord(named(eg.literals('a', 'b')), named(a.codec)), entries(a)),
  (a) => make(named(named(a.codec).normalize((value) => value)), a.values),
  (a) => make(eg.readonly(a.codec).optional, a.values),
  (a) => make(eg.readonly(a.codec).nullable.describe('text'), a.values),
  (a) => make(eg.readonly(a.codec).nullable.withFallback(null), a.values),
  (a) => make(eg.lazy(() => a.codec).describe('text'), a.values),
  (a) => make(named(a.codec), a.values),
  (a) =>
    make(
      named(a.codec).mapMessages(() => 'text'),
      a.values,
    ),
  (a) =>
    make(
      eg
        .array(a.codec)
        .normalize((items) => [...items])
        .check(maxLength(2)),
      listOf(a.values),
    ),
  (a) => make(named(eg.array(a.codec)).check(minLength(1)), listOf(a.values)),
  (a, b) =>
    make(
      eg.union([tagged('a', a), tagged('b', b)]),
      fc.record({ a: strings, b: fc.oneof(a.values, b.values) }),
    ),
  (a, b) => make(eg.exact(object(a, b).meta({ id: `Id${ids++}` })), both(a, b)),
  (a, b) =>
    make(
      eg.intersection([eg.exact(object(a, b)), named(eg.exact(eg.partial({ ab: eg.string })))]),
      both(a, b),
    ),
  (a) => {
    const List = eg.lazy(() => eg.object({ a: a.codec, b: List.optional }));
    return make(
      List,
      fc.record({ a: a.values, b: fc.record({ a: a.values }) }, { requiredKeys: ['a'] }),
    );
  },
  (a) => make(eg.array(a.codec).check(maxLength(2)), listOf(a.values)),
  (a) => make(eg.nonEmptyArray(a.codec), listOf(a.values)),
  (a) => make(eg.lenientArray(a.codec), listOf(a.values)),
  (a) => make(eg.record(eg.string, a.codec), entries(a)),
  (a) => make(eg.record(eg.literals('a', 1), a.codec), entries(a)),
  (a) => make(eg.strictRecord(eg.literals('a', 'b', 1), a.codec), entries(a)),
  (a) => make(eg.fullRecord(eg.literals('a', 'b'), a.codec), both(a, a)),
  (a) => make(mapFromObject(a.codec).check(minLength(1)), entries(a)),
  (a, b) => make(object(a, b), both(a, b)),
  (a, b) => make(t.exact(t.partial({ a: a.codec, b: b.codec })), both(a, b)),
  (a, b) => make(eg.exact(object(a, b)), both(a, b)),
  (a, b) => make(eg.exactStrict(object(a, b)), both(a, b)),
  (a, b) => make(halves(a, b), both(a, b)),
  (a, b) => make(renameKeys(halves(a, b), { a: 'b', b: 'a' }), both(b, a)),
  (a, b) =>
    make(
      fromSnakeCase(eg.object({ aB: a.codec, b: b.codec })),
      fc.record({ a_b: a.values, b: b.values, aB: scalars }, { requiredKeys: ['a_b'] }),
    ),
  (a, b) => make(deepExact(fromIoTs(t.partial({ a: a.codec, b: b.codec }))), both(a, b)),
  (a, b) => make(nullAsAbsent(halves(a, b)), both(a, b)),
  (a, b) => make(deepPartial(object(a, b)), both(a, b)),
  (a, b) => make(deepExact(halves(a, b)), both(a, b)),
  (a) => make(deepExactStrict(halves(a, a)), both(a, a)),
  (a, b) => make(eg.exactStrict(halves(a, b)), both(a, b)),
  (a, b) => make(eg.union([a.codec, b.codec]), fc.oneof(a.values, b.values)),
  (a, b) => make(eg.intersection([a.codec, b.codec]), a.values),
  (a) =>
    make(
      eg.recursion('Tree', (self) => eg.union([a.codec, eg.array(self)])),
      listOf(fc.oneof(a.values, listOf(a.values))),
    ),
];

const row = (a: Case, b: Case) =>
  fc.tuple(a.values, listOf(b.values)).map(([first, rest]) => [first, ...rest]);

/** OpenAPI 3.0 has neither tuples nor patterns for keys. */
const beyondOpenApi30: Combinator[] = [
  (a, b) => make(eg.tuple([a.codec, b.codec]), row(a, b)),
  (a, b) => make(eg.tupleWithRest([a.codec], b.codec), row(a, b)),
  (a) => make(eg.record(eg.string.check(pattern(/^a/)), a.codec), entries(a)),
  (a) => make(eg.strictRecord(eg.string.check(pattern(/^a/)), a.codec), entries(a)),
  (a) => make(eg.record(eg.number, a.codec), entries(a)),
  (a) => make(eg.strictRecord(eg.string.check(maxLength(1)), a.codec), entries(a)),
  (a) => make(eg.strictRecord(eg.union([eg.int, eg.literal('a')]), a.codec), entries(a)),
];

const onInputOnly: Combinator[] = [
  // It has no `is`.
  (a) =>
    make(
      eg.readonly(a.codec).transform((value) => [value]),
      a.values,
    ),
  (a) => make(named(named(a.codec).transform((value) => [value])), a.values),
  // Its `is` wants a key even where the value is undefined, which JSON cannot give it.
  (a, b) => make(t.type({ a: a.codec, b: b.codec }), both(a, b)),
  // A given schema is of the wire side, so it says too little of a value with a default.
  (a) => make(withJsonSchema(a.codec, toJsonSchema(a.codec)), a.values),
];

export function randomCases(target: string, side: string, depth = 3): fc.Arbitrary<Case> {
  if (depth === 0) return leaves;
  const combinators = [
    ...inEveryTarget,
    ...(target === 'openapi-3.0' ? [] : beyondOpenApi30),
    ...(side === 'input' ? onInputOnly : []),
  ];
  const inner = fc.oneof(leaves, randomCases(target, side, depth - 1));
  return fc
    .tuple(fc.constantFrom(...combinators), inner, inner)
    .map(([combine, a, b]) => combine(a, b));
}
