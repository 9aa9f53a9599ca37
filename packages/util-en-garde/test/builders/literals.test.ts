import { eg } from 'util-en-garde';
import { expect, test } from 'vitest';
import { expectAccepts, expectRefuses, refusals } from '../codec/verdicts.js';

test('a literal accepts its value without coercion', () => {
  expectAccepts(eg.literal(1), 1);
  expectRefuses(eg.literal(1), '1', true, 1n, [1], Object(1));
  expectAccepts(eg.literal(false), false);
  expectRefuses(eg.literal(false), 0, '', null, undefined);
  expectRefuses(eg.literal(''), 0, false, ' ');
});

test('literals compare as === does: the zeros are equal and NaN equals nothing', () => {
  expectAccepts(eg.literal(0), 0, -0);
  expectAccepts(eg.literal(-0), 0, -0);
  expectRefuses(eg.literal(NaN), NaN);
  expectRefuses(eg.literals(NaN, 1), NaN);
});

test('eg.literals accepts each of its values, null included', () => {
  const Mixed = eg.literals('a', 1, true, null);
  expectAccepts(Mixed, 'a', 1, true, null);
  expectRefuses(Mixed, 'b', '1', 'true', undefined, 'constructor');
  expect(refusals(Mixed, 'b')).toEqual(['literal']);
});

test('eg.literals takes one value, or none', () => {
  expectAccepts(eg.literals('a'), 'a');
  expectRefuses(eg.literals(), undefined, null, '');
});

test.each([[undefined], [{}], [['a', 'b']]])(
  '%j is refused as a literal when declared',
  (value) => {
    expect(() => eg.literals(value)).toThrow(TypeError);
  },
);

enum Mixed {
  Zero,
  Negative = -1,
  Half = 0.5,
  Alias = Zero,
  Text = 'text',
  NamesAnother = 'Half',
}

test('an enum accepts its values and not its names', () => {
  expectAccepts(eg.enum(Mixed), 0, -1, 0.5, 'text', 'Half');
  expectRefuses(eg.enum(Mixed), 'Zero', 'Alias', 'Negative', 'Text', '0', 1, undefined);
});

test('a plain object serves as an enum', () => {
  const Status = eg.enum({ 200: 'ok', 404: 'gone' });
  expectAccepts(Status, 'ok', 'gone');
  expectRefuses(Status, 200, '200');
});

test('a bigint is no literal, since an issue that listed it could not be logged as JSON', () => {
  expect(() => eg.literal(1n as never)).toThrow(
    new TypeError('Expected a string, number or boolean, received bigint'),
  );
});

test('eg.literals lists its values, and leaves shared codecs as they were', () => {
  expect(eg.literals('b', 1, null).describe('text').values).toEqual(['b', 1, null]);
  expect([eg.literals('a').values, eg.literals(null).values, eg.literals().values]).toEqual([
    ['a'],
    [null],
    [],
  ]);
  expect([eg.null.values, eg.never.values]).toEqual([undefined, undefined]);
});
