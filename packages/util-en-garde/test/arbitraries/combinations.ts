// Builders that bear on each other, and that chance alone would seldom bring together.
import * as fc from 'fast-check';
import * as t from 'io-ts';
import * as library from 'util-en-garde';
import * as d from './description.js';
import { spy } from './work.js';

type Combine = (item: d.Description) => d.Description;

const ISO = '1970-01-01T00:00:00.000Z';
const text = d.leaf('string', ['x', 'a']);
const whole = d.leaf('int', [0, 7]);
const imported = (name: string, values: unknown[]) =>
  d.leaf(name, values, () => Reflect.get(library, name));
const instant = imported('DateFromISOString', [ISO]);
const digits = imported('IntFromString', ['1', '01', '20']);
const object = (fields: Record<string, d.Description>, builder?: string) =>
  d.object(Object.entries(fields), builder);
const modified = (name: string, base: d.Description) => d.call(name, [base], base.sample);
const both = (...parts: d.Description[]) => d.combined('intersection', parts);
const absent = d.leaf('undefined', [undefined]);

const checkFields = (keys: string[], base: d.Description) =>
  d.wrap('checkFields', base, (codec) =>
    codec.checkFields(
      keys,
      spy('checkFields', (value) =>
        keys.some((key) => Object.hasOwn(value, key) && value[key] === 'x')
          ? { code: 'custom', path: [keys[0]] }
          : undefined,
      ),
    ),
  );

const fieldChecks: Combine[] = [
  (item) => checkFields(['a'], object({ a: text, b: item })),
  (item) => checkFields(['b'], checkFields(['a', 'b'], object({ a: item, b: text, c: whole }))),
  (item) => checkFields(['a'], modified('exactStrict', object({ a: item, b: whole }))),
  (item) => modified('exact', checkFields(['a'], object({ a: text, b: item }))),
  (item) => checkFields(['a', 'b'], both(object({ a: item }), object({ b: text, c: whole }))),
  (item) =>
    d.combined('extend', [checkFields(['a'], object({ a: text, c: whole })), object({ a: item })]),
];

const blank = d.leaf('Blank', ['', 'x', undefined], (eg) =>
  eg.convert(eg.string, eg.string.optional, {
    decode: spy('decode', (value) => value || undefined),
    encode: spy('encode', (value) => value ?? ''),
  }),
);
const defaulted = d.wrap('Defaulted', blank, (codec) => codec.withDefault(spy('make', () => 'a')));

const defaults: Combine[] = [
  (item) => object({ a: defaulted, b: item }),
  (item) => object({ a: defaulted, b: item }, 'partial'),
  (item) => d.tuple([item, d.allowing('optional', text), defaulted]),
];

const lowerCase = d.leaf('LowerCase', ['a', 'A', 'b'], (eg) =>
  eg.convert(eg.string, eg.string, {
    decode: spy('key', (key) => key.toLowerCase()),
    encode: String,
  }),
);

const convertedKeys = [digits, lowerCase, instant, imported('DateFromUnixTime', [0, 60])].flatMap(
  (key) => ['record', 'strictRecord', 'map'].map((name) => (item) => d.record(key, item, name)),
);

const setOf: Combine = (item) =>
  d.call('set', [item], (random, self) => new Set(d.array(item).sample(random, self)));
const setFromArray: Combine = (item) =>
  d.wrap('setFromArray', item, (codec) => library.setFromArray(codec), d.array(item).sample);
const mapFromObject: Combine = (item) =>
  d.wrap(
    'mapFromObject',
    item,
    (codec) => library.mapFromObject(codec),
    d.record(text, item).sample,
  );
const collections: Combine[] = [
  setOf,
  setFromArray,
  mapFromObject,
  (item) => d.record(text, item, 'map'),
];

/** An object with no required key would take any instance for an empty object. */
const instancesInUnions = [...collections, () => instant].flatMap((instance): Combine[] => [
  (item) => d.union([d.record(text, d.literal('entry')), instance(item)]),
  (item) => d.union([instance(item), object({ a: digits }, 'partial')]),
  (item) =>
    d.union([
      object({ a: modified('exact', object({ b: whole }, 'partial')) }),
      object({ a: instance(item) }),
    ]),
]);

/** Each of two members converts its own half of every item. */
const instancesInIntersections = [...collections, d.array].map((collection): Combine => (item) => {
  const halves = [object({ a: instant, c: item }), object({ a: instant, b: digits })];
  return d.call(
    'intersection',
    [halves.map((half) => collection(half))],
    collection(both(...halves)).sample,
  );
});

const partsOfIntersections: Combine[] = [
  (item) => both(object({ a: item }), d.union([object({ b: digits }), object({ c: text })])),
  (item) => both(modified('exact', object({ a: item })), modified('exact', object({ b: digits }))),
  (item) => both(modified('exact', object({ a: item })), object({ b: text }, 'partial')),
  (item) => {
    const a = modified('exact', object({ c: item }));
    return both(
      object({ a }),
      d.union([object({ b: d.literal(0) }), object({ b: d.literal(1), a })]),
    );
  },
];

const children = d.array(d.self);
const next = d.union([absent, d.self]);
const limited = (limits: object, base: d.Description) =>
  d.wrap('withLimits', base, (codec) => codec.withLimits(limits));
const ioTs = (declare: (codec: any) => t.Any, inner: d.Description, sample: d.Description) =>
  d.wrap('foreign', inner, (codec) => new library.Codec(declare(codec)), sample.sample);

/** The bodies of recursive codecs. No tag tells the members of a union apart. */
const bodies: Combine[] = [
  (item) => d.union([object({ children, a: item }), object({ children, b: text })]),
  (item) => d.union([object({ a: digits, next }), object({ a: text, next, b: item })]),
  (item) => d.union([object({ next, a: object({ b: d.literal(0) }) }), object({ next, a: item })]),
  (item) => both(object({ next, a: item }), object({ next, b: digits })),
  (item) => object({ a: limited({ maxDepth: 10 }, d.recursion(children)), b: item, next }),
  (item) => limited({ maxDepth: 12 }, object({ a: item, children })),
  (item) => object({ a: item, children: limited({ maxIssues: 1 }, children) }),
  (item) => object({ a: item, children: ioTs(t.array, d.self, children) }),
  (item) =>
    ioTs((codec) => t.union([codec, t.null]), object({ a: item, next }), object({ a: item, next })),
];

const lenient: Combine = (item) =>
  d.wrap(
    'lenientArray',
    item,
    (codec, eg) => eg.lenientArray(codec, spy('onDrop')),
    d.array(item).sample,
  );

const lenientArrays: Combine[] = [
  (item) => d.union([object({ a: lenient(item), b: whole }), object({ a: lenient(text) })]),
  (item) => d.union([d.array(whole), lenient(item)]),
  (item) =>
    d.recursion(d.union([object({ children: lenient(d.self), a: item }), object({ children })])),
];

const GROUPS: Combine[][] = [
  fieldChecks,
  defaults,
  convertedKeys,
  instancesInUnions,
  instancesInIntersections,
  partsOfIntersections,
  bodies.map((body) => (item) => d.recursion(body(item))),
  lenientArrays,
];

/** The leaves and builders here whose decoding may give something other than its input. */
export const CHANGING_PARTS = [
  'DateFromISOString',
  'DateFromUnixTime',
  'IntFromString',
  'Blank',
  'LowerCase',
  'setFromArray',
  'mapFromObject',
];

export function combinationsOf(items: fc.Arbitrary<d.Description>): fc.Arbitrary<d.Description> {
  const combiners = fc.oneof(...GROUPS.map((group) => fc.constantFrom(...group)));
  return fc.tuple(combiners, items).map(([combine, item]) => combine(item));
}
