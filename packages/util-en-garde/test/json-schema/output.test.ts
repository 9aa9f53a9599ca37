import { eg, IntFromString } from 'util-en-garde';
import { withJsonSchema } from 'util-en-garde/json-schema';
import { describe, expect, test } from 'vitest';
import { compile, TARGETS } from './validators.js';

const outputOf = (codec, target) =>
  withJsonSchema(codec)['~standard'].jsonSchema.output({ target });

const A = eg.exact(eg.object({ a: IntFromString }));
const B = eg.exact(eg.object({ b: eg.string }));
const ab = { a: '1', b: 'b', extra: 1 };
const Chain = (props) =>
  eg.recursion('Chain', (self) => eg.exact(eg.object({ ...props, next: self.optional })));

describe.each(TARGETS)('the output in %s', (target) => {
  test.each([
    ['eg.exact', A],
    ['eg.exact of a codec with an id', eg.exact(eg.object({ a: eg.string }).meta({ id: 'A' }))],
    [
      'eg.exact of an intersection',
      eg.exact(eg.intersection([eg.object({ a: eg.string }), eg.partial({ b: eg.string })])),
    ],
    ['an intersection of eg.exact', eg.intersection([A, B])],
    ['the same with ids', eg.intersection([A.meta({ id: 'A' }), B.meta({ id: 'B' })])],
    ['a record with listed keys', eg.record(eg.literals('a', 'b'), eg.string)],
    ['eg.fullRecord', eg.fullRecord(eg.literals('a', 'b'), eg.string)],
  ])('of %s has no other keys', (_, codec) => {
    const validate = compile(outputOf(codec, target), target);
    const decoded = codec.assertDecode(ab);
    expect([validate(decoded), validate({ ...decoded, extra: 1 })]).toEqual([true, false]);
  });

  test('of a tuple has no other items', () => {
    const validate = compile(outputOf(eg.tuple([IntFromString]), target), target);
    expect([validate([1]), validate([1, 2])]).toEqual([true, false]);
  });

  test('of a field that one member of an intersection declares has no other keys', () => {
    const validate = compile(
      outputOf(eg.intersection([eg.object({ x: A }), eg.object({ y: B })]), target),
      target,
    );
    expect([{ a: 1 }, { a: 1, b: 'b' }].map((x) => validate({ x, y: { b: 'b' } }))).toEqual([
      true,
      false,
    ]);
  });

  test.each([
    ['a member that keeps keys', eg.intersection([A, eg.object({ b: eg.string })]), ab],
    [
      'two members that declare one field',
      eg.intersection([eg.object({ x: A }), eg.object({ x: B })]),
      { x: ab },
    ],
    ['two lists', eg.intersection([eg.array(A), eg.array(B)]), [ab]],
    [
      'two recursions',
      eg.intersection([Chain({ a: eg.string }), Chain({ b: eg.string })]),
      { ...ab, next: ab },
    ],
    [
      'a conversion, whose result is not stripped',
      eg.convert(eg.string, B, { decode: (text) => JSON.parse(text), encode: JSON.stringify }),
      JSON.stringify(ab),
    ],
  ])('of %s accepts what decoding gives', (_, codec, input) => {
    expect(compile(outputOf(codec, target), target)(codec.assertDecode(input))).toBe(true);
  });
});
