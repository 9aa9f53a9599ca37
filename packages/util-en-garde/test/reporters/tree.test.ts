import { withMessage } from 'io-ts-types';
import { eg, reportTree, t, toErrorTree } from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { always, errorsOf } from '../issues/failures.js';

const treeOf = (codec, value) => toErrorTree(errorsOf(codec, value));
const linesOf = (codec, value) => reportTree(errorsOf(codec, value)).split('\n');

const node = (type, expected, actual, errors) => ({
  type,
  expected,
  actual,
  message: `Expected ${expected}, but was ${JSON.stringify(actual)}`,
  ...(errors && { errors }),
});

describe('toErrorTree', () => {
  it('gives a Leaf for a wrong value', () => {
    expect(treeOf(eg.string, 1)).toStrictEqual(node('Leaf', 'string', 1));
  });

  it('gives a LabeledProduct for an object or a record', () => {
    const errors = { 0: node('Leaf', 'string', 1) };
    for (const codec of [eg.object({ 0: eg.string }), t.record(t.string, t.string)]) {
      expect(treeOf(codec, { 0: 1 })).toStrictEqual(
        node('LabeledProduct', codec.name, { 0: 1 }, errors),
      );
    }
  });

  it('gives an IndexedProduct for an array or a tuple', () => {
    const errors = [[1, node('Leaf', 'string', 2)]];
    for (const codec of [eg.array(eg.string), t.tuple([t.string, t.string])]) {
      expect(treeOf(codec, ['a', 2])).toStrictEqual(
        node('IndexedProduct', codec.name, ['a', 2], errors),
      );
    }
  });

  it('gives an And of the parts of an intersection that refused', () => {
    const parts = [eg.object({ a: eg.string }), eg.object({}), eg.object({ b: eg.string })];
    expect(treeOf(eg.intersection(parts, 'All'), {})).toStrictEqual(
      node('And', 'All', {}, [
        node('LabeledProduct', '{ a: string }', {}, { a: node('Leaf', 'string', undefined) }),
        node('LabeledProduct', '{ b: string }', {}, { b: node('Leaf', 'string', undefined) }),
      ]),
    );
  });

  it('gives an Or of every member when none came close', () => {
    expect(treeOf(eg.union([eg.string, eg.number]), true)).toStrictEqual(
      node('Or', '(string | number)', true, [
        node('Leaf', 'string', true),
        node('Leaf', 'number', true),
      ]),
    );
  });

  const Shape = eg.union([
    eg.object({ kind: eg.literal('circle'), radius: eg.number }, 'Circle'),
    eg.object({ kind: eg.literal('square'), side: eg.number }, 'Square'),
  ]);

  it('gives an Or of the tagged member alone', () => {
    expect(treeOf(Shape, { kind: 'square' })).toMatchObject({
      type: 'Or',
      errors: [{ expected: 'Square', errors: { side: { type: 'Leaf' } } }],
    });
  });

  it('gives one Leaf for an unknown tag, as for any set of literals', () => {
    expect(treeOf(Shape, { kind: 'star' }).errors).toStrictEqual({
      kind: node('Leaf', 'one of "circle", "square"', 'star'),
    });
    expect(treeOf(eg.literals(1, 2), 3)).toStrictEqual(node('Leaf', 'one of 1, 2', 3));
  });

  it.each([1, {}, { kind: 'square' }])('gives for X.optional the tree of X, on %j', (value) => {
    for (const codec of [Shape, eg.intersection([Shape, eg.object({ id: eg.string })])]) {
      expect(treeOf(codec.optional.nullable, value)).toStrictEqual(treeOf(codec, value));
    }
  });

  it('gives a custom message as the message of a Leaf', () => {
    const Id = eg.union([eg.string, eg.number]);
    for (const codec of [Id.withMessage('an id'), withMessage(Id, () => 'an id')]) {
      expect(treeOf(codec, true)).toMatchObject({ type: 'Leaf', actual: true, message: 'an id' });
    }
  });
});

describe('reportTree', () => {
  it('draws the keys of an object', () => {
    expect(linesOf(eg.object({ name: eg.string, age: eg.number }), {})).toEqual([
      'Expected { name: string, age: number }, but was {}',
      '├─ Invalid key "name"',
      '│  └─ Expected string, but was undefined',
      '└─ Invalid key "age"',
      '   └─ Expected number, but was undefined',
    ]);
  });

  it('draws indices, unions and several problems with one value', () => {
    const Text = eg.string.check(always('a', { message: 'one' }), always('b', { message: 'two' }));
    expect(linesOf(eg.tuple([eg.union([eg.string, eg.number]), Text], 'Row'), [null, 'x'])).toEqual(
      [
        'Expected Row, but was [null,"x"]',
        '├─ Invalid index 0',
        '│  └─ Expected (string | number), but was null',
        '│     ├─ Expected string, but was null',
        '│     └─ Expected number, but was null',
        '└─ Invalid index 1',
        '   └─ Expected a valid string, but was "x"',
        '      ├─ one',
        '      └─ two',
      ],
    );
  });

  it("keeps an object's own problem beside those of its fields", () => {
    const Form = eg
      .object({ a: eg.string }, 'Form')
      .checkFields([], always('x', { message: 'no' }));
    expect(linesOf(Form, {})).toEqual([
      'Expected Form, but was {}',
      '├─ Expected Form, but was {}',
      '│  └─ Invalid key "a"',
      '│     └─ Expected string, but was undefined',
      '└─ no',
    ]);
  });

  it('draws a tree, or any part of one', () => {
    const tree = treeOf(eg.object({ tags: eg.array(eg.string) }), { tags: [1] });
    expect(reportTree(tree.errors.tags).split('\n')).toEqual(linesOf(eg.array(eg.string), [1]));
  });
});
