import * as incumbent from '@cloudflare/util-en-garde';
import * as t from 'io-ts';
import * as types from 'io-ts-types';
import { eg, fromIoTs } from 'util-en-garde';
import { toJsonSchema } from 'util-en-garde/json-schema';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { nodeOf } from '../../src/engine/node-of.js';

afterEach(() => vi.restoreAllMocks());

const tagged = (tag = 'a') => t.type({ tag: t.literal(tag), n: t.number });
const anyTag = (type) => (value, context) => type.validate({ ...value, tag: 'a' }, context);
const around = (type, { is = type.is, validate = type.validate, encode = type.encode }) =>
  new t.InterfaceType(type.name, is, validate, encode, type.props);

class Subclass extends t.InterfaceType<any> {}

/** Each shows the structure of `tagged()`. */
const altered = Object.entries<(type: any) => any>({
  'a class around another validate': (type) => around(type, { validate: anyTag(type) }),
  'a class around another is': (type) => around(type, { is: (value) => type.is(value) }),
  'a class around another encode': (type) => around(type, { encode: (value) => ({ ...value }) }),
  'a subclass': (type) => new Subclass(type.name, type.is, type.validate, type.encode, type.props),
  'a clone with a fallback': (type) => types.withFallback(type, { tag: 'a', n: 0 }),
  "a clone with another stock type's validate": (type) =>
    types.withValidate(type, tagged('z').validate),
  'a type whose validate was replaced': (type) =>
    Object.assign(type, { validate: anyTag(tagged()) }),
  'a validate that gives the stock text': (type) => {
    const validate = Object.assign(anyTag(type), { toString: () => String(type.validate) });
    return around(type, { validate });
  },
  "the incumbent's object": (type) => incumbent.eg.object(type.props),
  'a custom type with its tag': ({ name, is, validate, encode, props }) =>
    Object.assign(new t.Type(name, is, validate, encode), { _tag: 'InterfaceType', props }),
});

describe.each(altered)('%s', (_, alter) => {
  test('stays foreign', () => {
    const type = alter(tagged());
    expect(fromIoTs(t.array(type)).type).toBe(type);
  });

  test('has no JSON Schema', () => {
    expect(() => toJsonSchema(alter(tagged()))).toThrow(/custom codec/);
  });

  test('is asked by a union, whatever the tag', () => {
    const type = alter(tagged());
    const input = { tag: 'z', n: 1 };
    const union = eg.union([type, tagged('b'), tagged('c')]);
    expect((union.decode(input) as any).right).toEqual(type.decode(input).right);
  });
});

test("a class around a stock type's own functions is stock, as is a type with notes on it", () => {
  for (const type of [around(tagged(), {}), Object.assign(tagged(), { type: 'note', types: 1 })])
    expect(nodeOf(fromIoTs(type)).shape.type).toBe('object');
});

test('a type whose parts are not what its tag promises stays foreign', () => {
  const type = Object.assign(tagged(), { props: undefined });
  expect(fromIoTs(type).assertDecode({ tag: 'a', n: 1 })).toEqual({ tag: 'a', n: 1 });
});

test("io-ts's primitives are tested in place, and are still themselves in a context", () => {
  const props = { a: t.string, b: t.number, c: t.boolean };
  expect(nodeOf(eg.object(props)).traits).toBe(0);
  const last = (codec) =>
    codec.decode({ a: 1, b: '', c: 0 }).left.map(({ context }) => context.at(-1));
  expect(last(eg.object(props))).toEqual(last(t.type(props)));
  expect(eg.object({ a: types.withFallback(t.string, '') }).assertDecode({})).toEqual({ a: '' });
});

test('nothing is stock where source text is hidden', () => {
  const [type, other] = [tagged(), around(tagged(), { validate: anyTag(tagged()) })];
  vi.spyOn(Function.prototype, 'toString').mockReturnValue('function (a0) { [bytecode] }');
  const shapes = [type, other].map((each) => nodeOf(fromIoTs(each)).shape.type);
  const result = eg.union([other, tagged('b')]).is({ tag: 'b', n: 1 });
  vi.restoreAllMocks();
  expect([shapes, result]).toEqual([['foreign', 'foreign'], true]);
});

describe.each(
  Object.entries<(tag: any, props: any) => any>({
    't.type': (tag, props) => t.type({ ...props, tag }),
    't.strict': (tag, props) => t.strict({ ...props, tag }),
    't.intersection': (tag, props) => t.intersection([t.partial(props), t.type({ tag })]),
    't.readonly': (tag, props) => t.readonly(t.type({ ...props, tag })),
    't.brand': (tag, props) => t.brand(t.type({ ...props, tag }), Boolean as any, 'Brand'),
    't.recursion': (tag, props) => t.recursion('Member', () => t.type({ ...props, tag })),
    't.type with our literal': (tag, props) => t.type({ ...props, tag: eg.literal(tag.value) }),
    'eg.object with their literal': (tag, props) => eg.object({ ...props, tag }),
  }),
)('eg.union of %s members', (_, member) => {
  test('runs only the member with the tag, as t.union does', () => {
    const predicate = vi.fn<() => boolean>(() => true);
    const n = t.refinement(t.number, predicate);
    const Nest = t.recursion('Nest', (self) =>
      eg.union(
        ['a', 'b', 'c'].map((tag) => member(t.literal(tag), { n, next: eg.array(self) })) as any,
      ),
    );
    let value = [];
    for (let level = 0; level < 10; level++) value = [{ tag: 'c', n: level, next: value }];
    expect(Nest.decode(value[0])._tag).toBe('Right');
    expect(Nest.is(value[0])).toBe(true);
    expect(predicate).toHaveBeenCalledTimes(20);
  });

  test('names the tag when no member has it', () => {
    const Either = eg.union([member(t.literal('a'), {}), member(t.literal('b'), {})]);
    expect(Either.safeDecode({ tag: 'z' })).toMatchObject({
      issues: [{ path: ['tag'], code: 'literal' }],
    });
  });
});
