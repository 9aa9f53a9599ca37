import assert from 'node:assert/strict';
import {
  deepExact,
  deepExactStrict,
  deepPartial,
  eg,
  fromSnakeCase,
  nullAsAbsent,
} from 'util-en-garde';
import { toJsonSchema } from 'util-en-garde/json-schema';
import { describe, expect, test } from 'vitest';
import { anyCodec, DERIVING, HOSTILE_KEYS, without } from '../arbitraries/codecs.js';
import { assertForInputs } from '../arbitraries/inputs.js';

const ALL = { deepExact, deepExactStrict, deepPartial, nullAsAbsent, fromSnakeCase };

describe.each(Object.entries(ALL))('%s', (_, derive) => {
  test('shares what it does not change, and derives a shared part once', () => {
    const text = eg.string.describe('text');
    const Part = eg.object({ myKey: eg.int.optional });
    const { props } = derive(eg.partial({ a: Part, b: Part }));
    expect(derive(text)).toBe(text);
    expect(props.a.props ?? props.a.types[0].props).toBe(props.b.props ?? props.b.types[0].props);
  });

  test('takes linear time on parts that are shared at every level', () => {
    let codec = eg.object({ myKey: eg.int.optional });
    for (let level = 0; level < 60; level++) codec = eg.object({ a: codec, b: codec });
    expect(derive(codec).safeDecode(null).success).toBe(false);
  });

  test('reads no definition until it is used', () => {
    const Early = derive(eg.union([eg.lazy(() => Late), eg.object({ a: eg.lazy(() => Late) })]));
    const Late = eg.object({ id: eg.int });
    expect(Early.assertDecode({ id: 1 })).toEqual({ id: 1 });
  });

  test('refuses what is no codec', () => {
    expect(() => derive({ id: eg.int })).toThrow('Expected a codec');
  });
});

describe('the name that issues quote', () => {
  test.each([
    ['an object', (part) => eg.object({ a: part, b: eg.int })],
    ['an array', eg.array],
    ['a tuple', (part) => eg.tuple([eg.int, part, part])],
    ['a record', (part) => eg.record(eg.string, part)],
    ['a union', (part) => eg.union([part, eg.array(part)]).optional],
    ['an intersection', (part) => eg.intersection([part, eg.partial({ b: part })])],
    ['an exact object', eg.exact],
    ['a strict object', eg.exactStrict],
    ['a default', (part) => part.withDefault(() => ({ zipCode: '' })).describe('text')],
  ])('is that of %s written out', (_, wrap) => {
    expect(fromSnakeCase(wrap(eg.object({ zipCode: eg.string }))).name).toBe(
      wrap(eg.object({ zip_code: eg.string })).name,
    );
  });

  test('shows which keys a patch may lack', () => {
    expect(deepPartial(eg.object({ a: eg.int })).name).toBe(eg.object({ a: eg.int.optional }).name);
  });

  test('stays if it was given', () => {
    expect(fromSnakeCase(eg.array(eg.object({ zipCode: eg.int }, 'Home'))).name).toBe(
      'Array<Home>',
    );
  });
});

test('a definition may derive itself, in any order', () => {
  for (const first of Object.values(ALL)) {
    for (const second of Object.values(ALL)) {
      let definitions = 0;
      const Tree = eg.recursion('Tree', (self) => {
        definitions++;
        return second(first(eg.object({ subTree: self.optional })));
      });
      const key = [first, second].includes(fromSnakeCase) ? 'sub_tree' : 'subTree';
      expect(Tree.assertDecode({ [key]: { [key]: {} } })).toEqual({ subTree: { subTree: {} } });
      expect(Object.keys(toJsonSchema(Tree).$defs).length).toBeLessThan(5);
      expect(definitions).toBe(1);
    }
  }
});

describe('on random codecs', () => {
  // `deepExact` refuses the objects of a custom codec.
  const codecs = without(anyCodec, [...DERIVING, 'foreign', 'fromStandard']);
  const forAccepted = (derive, check, others = []) =>
    assertForInputs(without(codecs, others), HOSTILE_KEYS, (description) => {
      const codec = description.build(eg);
      const derived = derive(codec);
      return (input) => {
        const { success, value } = codec.safeDecode(input);
        if (success) check(derived, input, value);
      };
    });

  test.each([['deepExact'], ['nullAsAbsent'], ['deepPartial', 'Defaulted']])(
    '%s accepts what its source does',
    (name, ...others) => {
      forAccepted(
        ALL[name],
        (derived, input) => {
          // A refined `eg.unknown` is a custom codec too.
          const { issues = [] } = derived.safeDecode(input);
          assert.deepEqual(
            issues.filter(({ message }) => !/cannot be told/.test(message)),
            [],
          );
        },
        others,
      );
    },
  );

  test('fromSnakeCase takes every decoded value there and back', () => {
    forAccepted(fromSnakeCase, (derived, _, value) => {
      assert.ok(derived.is(value));
      assert.deepEqual(derived.assertDecode(derived.encode(value)), value);
    });
  });
});
