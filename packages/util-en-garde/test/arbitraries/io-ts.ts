// Descriptions of plain io-ts types. Their `build` takes io-ts in place of `eg`.
import * as fc from 'fast-check';
import * as types from 'io-ts-types';
import { eg } from 'util-en-garde';
import * as d from './description.js';

export const IO_TS_KEYS = ['a', 'b', 'c', '1', '01', '"', ''];

const ISO = '1970-01-01T00:00:00.000Z';
const from = <Item>(items: Item[]) => fc.constantFrom(...items);
const map = (parts, make) => fc.tuple(...parts).map((values) => make(...values));
const constant = (name, values, type) => d.leaf(name, values, () => type);

const string = d.leaf('string', IO_TS_KEYS);
const number = d.leaf('number', [0, 1, 1.5]);
const keyof = (keys: string[]) =>
  d.call('keyof', [Object.fromEntries(keys.map((key) => [key, null]))], (random) =>
    random.pick(keys),
  );
const NumberFromString = constant('NumberFromString', ['1', '01', '2'], types.NumberFromString);

const leaves = [
  string,
  number,
  d.leaf('boolean', [true, false]),
  d.leaf('null', [null]),
  d.leaf('undefined', [undefined]),
  d.leaf('void', [undefined]),
  d.leaf('bigint', [1n]),
  d.leaf('any', [1, {}]),
  d.leaf('unknown', ['x', []]),
  d.leaf('never', [1]),
  d.leaf('object', [{}, [1]]),
  d.leaf('Function', [Math.abs]),
  d.leaf('UnknownArray', [[], [1]]),
  d.leaf('UnknownRecord', [{}, { a: 1 }]),
  d.leaf('Int', [1, 2 ** 53]),
  d.leaf('Integer', [7]),
  ...['a', 'x', 1, true, null].map(d.literal),
  ...[[], ['a'], ['a', 'x', '1']].map(keyof),
  NumberFromString,
  constant('DateFromISOString', [ISO], types.DateFromISOString),
  constant('NonEmptyString', ['x'], types.NonEmptyString),
  constant('eg.int', [1], eg.int),
  constant('eg.withDefault', [2, undefined], eg.int.withDefault(1)),
];

const domains = [
  string,
  number,
  d.leaf('unknown', ['a']),
  d.leaf('Int', ['1']),
  d.literal('a'),
  d.literal(1),
  keyof(['a', 'b']),
  d.union([d.literal('a'), keyof(['b'])]),
  d.union([d.literal('a'), number]),
  d.call('brand', [string, (key) => key.length === 1, 'Short'], () => 'a'),
  NumberFromString,
  d.leaf('Shouted', ['a', 'A'], (t) => {
    const validate = (key) => t.success(key.toUpperCase());
    return new t.Type('Shouted', t.string.is, validate, (key) => key.toLowerCase());
  }),
];

const isNotOne = (value) => value !== 1 && value !== 'x' && value?.a !== 1;

/** What makes one type of another, and keeps the `_tag` by which io-ts sees its keys and tags. */
const seeThrough: Record<string, (type: any, t: any) => unknown> = {
  readonly: (type, t) => t.readonly(type),
  refinement: (type, t) => t.refinement(type, isNotOne),
  brand: (type, t) => t.brand(type, isNotOne, 'NotOne'),
  withMessage: (type) => types.withMessage(type, () => 'no'),
  unchecked: (type, t) => types.withValidate(type, t.success),
};

const wrappers = {
  ...seeThrough,
  fromNullable: (type) => types.fromNullable(type, 'filled'),
  recursion: (type, t) => t.recursion('Same', () => t.readonly(type)),
  pipe: (type, t) => t.unknown.pipe(type),
};

function wrapped(all, inner: fc.Arbitrary<d.Description>): fc.Arbitrary<d.Description> {
  return map([from(Object.keys(all)), inner], (name, base) => d.wrap(name, base, all[name]));
}

function object(fields: d.Fields, builder = 'type'): d.Description {
  const { sample } = d.object(fields, builder === 'partial' ? builder : 'object');
  return d.call(builder, [Object.fromEntries(fields)], sample);
}

const exact = (base: d.Description) => d.call('exact', [base], base.sample);

function around(inner: fc.Arbitrary<d.Description>): fc.Arbitrary<d.Description> {
  const list = (item, minLength) => fc.array(item, { minLength, maxLength: 3 });
  const fields = fc.uniqueArray(fc.tuple(from(IO_TS_KEYS), inner), {
    selector: ([key]) => key,
    maxLength: 3,
  });
  const plain = map([fields, from(['type', 'type', 'partial'])], object);
  const open = fc.oneof(plain, plain, plain, wrapped(seeThrough, plain));
  const all = (part) => list(part, 1).map((parts) => d.combined('intersection', parts));
  const objectLike = fc.oneof(
    open,
    fields.map((list) => object(list, 'strict')),
    fc.oneof(open, all(open), wrapped(seeThrough, all(open))).map(exact),
  );

  const member = (name: string) => {
    const tag = fc.oneof(
      { weight: 4, arbitrary: fc.constant(d.literal(name)) },
      fc.constant(d.wrap('withFallback', d.literal(name), (it) => types.withFallback(it, name))),
    );
    const tagged = map([fields, tag, from(['type', 'strict'])], (list, literal, builder) =>
      object([...list, ['tag', literal]], builder),
    );
    const extended = map([tagged, plain], (...parts) => d.combined('intersection', parts));
    return fc.oneof(tagged, extended, wrapped(wrappers, tagged));
  };
  const tagged = (...names: string[]) => map(names.map(member), (...parts) => d.union(parts));

  const bodies = (item: d.Description) => [
    d.combined('intersection', [object([['a', item]]), object([['b', d.self]], 'partial')]),
    d.union([item, d.array(d.self)]),
    d.union([
      object([
        ['tag', d.literal('leaf')],
        ['a', item],
      ]),
      object([
        ['tag', d.literal('list')],
        ['b', d.array(d.self)],
      ]),
    ]),
  ];

  return fc.oneof(
    objectLike,
    all(objectLike),
    all(inner),
    tagged('a', 'x'),
    map([tagged('a', 'x'), member('b')], (...members) => d.union(members)),
    map([tagged('a', 'x'), plain], (...parts) => d.combined('intersection', parts)),
    list(fc.oneof(inner, objectLike), 1).map((members) => d.union(members)),
    map([inner, from(['array', 'readonlyArray'])], d.array),
    list(inner, 1).map((items) => d.tuple(items)),
    map([from(domains), fc.oneof(inner, inner, from([d.leaf('any', [1])]))], d.record),
    map([inner, fc.nat(2)], (item, index) => d.recursion(bodies(item)[index])),
    wrapped(wrappers, inner),
  );
}

const leaf = fc.oneof(from(leaves), from([string, number, NumberFromString]));
const shallow = fc.oneof(leaf, around(leaf));

/** Types of every combinator, with clones, custom types and codecs of ours among them. */
export const anyIoTsType = fc.oneof(shallow, around(leaf), around(shallow));
