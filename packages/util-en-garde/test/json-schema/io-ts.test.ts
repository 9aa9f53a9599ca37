import { eg, t } from 'util-en-garde';
import { expect, test } from 'vitest';
import { schemaOf, validatorOf } from './validators.js';

const SAMPLES = [
  null,
  true,
  1,
  1.5,
  'a',
  'b',
  [],
  ['a'],
  ['a', 1],
  [1],
  {},
  { a: 1 },
  { a: 'a' },
  { 1: 1 },
];

test.each<t.Any>([
  t.number,
  t.boolean,
  t.null,
  t.undefined,
  t.void,
  t.unknown,
  t.any,
  t.never as unknown as t.Any,
  t.literal('a'),
  t.object,
  t.keyof({ a: null }),
  t.record(t.string, t.any),
  t.record(t.keyof({ a: null }), t.number),
  t.record(t.number, t.boolean),
  t.strict({ a: t.Int }),
  t.UnknownArray,
  t.array(t.string),
  t.tuple([t.string, t.number]),
  t.UnknownRecord,
  t.record(t.string, t.number),
  t.partial({ a: t.string }),
  t.intersection([t.type({ a: t.unknown }), t.partial({ a: t.number })]),
])('the schema of $name accepts what io-ts accepts', (type) => {
  const accepted = SAMPLES.filter((sample) => type.decode(sample)._tag === 'Right');
  expect(SAMPLES.filter(validatorOf(type, 'draft-2020-12'))).toEqual(accepted);
});

test("io-ts's bigint is described as ours is", () => {
  expect(schemaOf(t.bigint)).toEqual(schemaOf(eg.bigint));
});
