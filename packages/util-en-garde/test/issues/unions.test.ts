import { eg, t } from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { always, codesOf, issuesOf } from './failures.js';

const plain = { ...t, object: t.type };

describe.each([
  ['our union of our codecs', eg.union, eg],
  ['our union of io-ts types', eg.union, plain],
  ['an io-ts union of our codecs', t.union, eg],
  ['an io-ts union of io-ts types', t.union, plain],
])('%s', (_, union, { object, literal, array, string, number, ...lib }) => {
  const Circle = object({ kind: literal('circle'), radius: number });
  const Square = object({ kind: literal('square'), side: number });

  describe.each([
    ['with a tag', union([Circle, Square])],
    ['with a tag and null', union([Circle, Square, lib.null])],
    ['with a tag and a string', union([string, Circle, Square])],
    ['with a tag, nested', union([union([Circle, Square]), lib.undefined])],
  ])('%s', (_name, Shape) => {
    it('reports the tagged member, however well the data fits another', () => {
      expect(codesOf(Shape, { kind: 'square', side: 'x' })).toEqual([['type', 'side']]);
      expect(codesOf(Shape, { kind: 'square', radius: 1 })).toEqual([['missing', 'side']]);
    });

    it('reports an unknown tag once, with the valid ones', () => {
      expect(issuesOf(Shape, { kind: 'star' })).toMatchObject([
        {
          code: 'literal',
          path: ['kind'],
          message: 'expected one of "circle", "square", received string',
          details: { values: ['circle', 'square'] },
        },
      ]);
    });

    it('reports an absent tag once, with the valid ones', () => {
      expect(issuesOf(Shape, {})).toMatchObject([
        { code: 'missing', path: ['kind'], expected: 'one of "circle", "square"' },
      ]);
    });

    it('gives one issue for a value that is no object', () => {
      expect(codesOf(Shape, 1)).toEqual([['union']]);
    });
  });

  it('gives one issue for a set of literals, and still reports the other fields', () => {
    const Color = union([literal('red'), union([literal(1), literal(true)])]);
    expect(issuesOf(object({ color: Color, size: number }), { color: 'x' })).toMatchObject([
      { code: 'literal', path: ['color'], details: { values: ['red', 1, true] } },
      { code: 'missing', path: ['size'] },
    ]);
  });

  it.each([
    ['null', lib.null],
    ['undefined', lib.undefined],
    ["io-ts's null", t.null],
  ])('reports X or %s as X does', (_name, nothing) => {
    for (const value of [1, [], {}, { kind: 'circle', radius: 'x' }]) {
      expect(issuesOf(union([nothing, Circle]), value)).toEqual(issuesOf(Circle, value));
    }
  });

  it('reports the member of the right kind', () => {
    expect(codesOf(union([string, array(string)]), ['a', 1])).toEqual([['type', 1]]);
  });

  const Contact = union([object({ email: string }), object({ street: string, zip: number })]);

  it('reports the member whose keys the data has', () => {
    expect(codesOf(Contact, { street: 'High Street', zip: 'x' })).toEqual([['type', 'zip']]);
    expect(codesOf(Contact, { street: 'High Street' })).toEqual([['missing', 'zip']]);
    expect(codesOf(Contact, { email: 1 })).toEqual([['type', 'email']]);
  });

  it('reports the member with the fewest mistakes', () => {
    expect(codesOf(union([array(string), array(number)]), [1, 2, true])).toEqual([['type', 2]]);
  });

  it('gives one union issue when no member came close', () => {
    expect(codesOf(Contact, { phone: 1 })).toEqual([['union']]);
    expect(issuesOf(array(union([string, number])), [true])).toMatchObject([
      { code: 'union', path: [0], expected: '(string | number)', received: 'boolean' },
    ]);
  });

  it('reports a member that only its check refused', () => {
    expect(codesOf(union([string, eg.number.check(always('odd'))]), 1)).toEqual([['odd']]);
  });
});

describe('optional, nullable and nullish', () => {
  it.each([
    ['a primitive', eg.string, 1],
    ['an object', eg.object({ a: eg.string, b: eg.string }), { a: 1 }],
    ['a set of literals', eg.literals('a', 'b'), 'c'],
    ['an enum', eg.enum({ A: 'a', B: 'b' }), 'c'],
    ['a union', eg.union([eg.string, eg.number]), true],
    ['checks', eg.string.check(always('one'), always('two')), 'x'],
    ['a message', eg.string.withMessage('text, please'), 1],
    ['a brand', eg.brand('Positive', eg.number, (n) => n > 0), -1],
  ])('report %s as it does alone', (_, codec, value) => {
    for (const wider of [codec.optional, codec.nullable, codec.nullish, codec.optional.nullable]) {
      expect(issuesOf(wider, value)).toEqual(issuesOf(codec, value));
    }
  });

  it('give one issue for null where only undefined is allowed', () => {
    expect(codesOf(eg.object({ b: eg.string.optional }), { b: null })).toEqual([['type', 'b']]);
  });
});
