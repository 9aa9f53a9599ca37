import * as fc from 'fast-check';
import * as t from 'io-ts';
import { withFallback } from 'io-ts-types';
import {
  deepExact,
  deepExactStrict,
  deepPartial,
  fromIoTs,
  fromSnakeCase,
  nullAsAbsent,
  renameKeys,
} from 'util-en-garde';
import { z } from 'zod';
import { ForeignDate } from '../compatibility/foreign-date.js';
import { CHANGING_PARTS, combinationsOf } from './combinations.js';
import * as d from './description.js';
import { spy } from './work.js';

const ISO = '1970-01-01T00:00:00.000Z';
const AWKWARD = ['"', "'", '\\', '\n', '\u2028', '`${0}`', '*/', '', 'a.b', '0'];
const INHERITED = ['__proto__', 'constructor', 'toString', 'hasOwnProperty'];
export const PLAIN_KEYS = ['a', 'b', 'c', 'd', ...AWKWARD];
export const HOSTILE_KEYS = [...PLAIN_KEYS, ...INHERITED];

const sharedLeaves = [
  d.leaf('string', ['', 'x', 'a']),
  d.leaf('number', [0, -0, 1.5, NaN, Infinity]),
  d.leaf('boolean', [true, false]),
  d.leaf('null', [null]),
  d.leaf('undefined', [undefined]),
  d.leaf('any', [1, null]),
  d.leaf('unknown', ['x', undefined]),
  d.leaf('emptyArray', [[]]),
  d.call('instanceof', [RegExp], () => /x/),
  d.call('enum', [{ A: 'a', B: 'b' }], (random) => random.pick(['a', 'b'])),
  d.call('keyOf', [d.object(['a', 'b'].map((key) => [key, d.literal(1)]))], () => 'b'),
  d.call('brand', ['Positive', d.leaf('number', []), (n) => n > 0], () => 1),
  d.leaf('ForeignDate', [ISO], (eg) => new eg.string.constructor(ForeignDate)),
];

const newLeaves = [
  d.leaf('int', [0, 7]),
  d.leaf('string', INHERITED),
  d.leaf('finite', [-1.5]),
  d.leaf('bigint', [1n]),
  d.leaf('function', [Math.abs]),
  d.leaf('void', [undefined]),
  d.allowing('optional', d.leaf('never', [undefined])),
  d.leaf('date', [new Date(1)]),
  d.call('enum', [{ Low: 0, 0: 'Low' }], () => 0),
  d.call('literals', [null, -0, NaN, '\n'], (random) => random.pick([null, 0, '\n'])),
  d.call('fromGuard', [(value) => typeof value === 'symbol'], () => Symbol.iterator),
  d.leaf('convert', ['#0', '#ff'], (eg) =>
    eg.convert(eg.string, eg.bigint, {
      decode: (text, fail) =>
        /^#[\da-f]+$/.test(text) ? BigInt(`0x${text.slice(1)}`) : fail('no'),
      encode: (n) => `#${n.toString(16)}`,
    }),
  ),
  d.leaf('fromStandard', [{ a: 'x' }], (eg) => eg.fromStandard(z.looseObject({ a: z.string() }))),
  d.leaf('Piped', [ISO], (eg) => eg.string.pipe(ForeignDate)),
  d.leaf('Narrowed', ['a', 0], (eg) => eg.literals('a', 'x', 0, 1).pipe(eg.literals('a', 0))),
  d.leaf('Defaulted', [undefined, 2], (eg) => eg.int.withDefault(1)),
  d.leaf('Recovered', [null, ['x']], (eg) => eg.array(eg.string).withFallback([])),
  d.leaf('Cloned', ['x', 'y'], (eg) => withFallback(eg.literal('x'), 'x')),
];

const derivations = { deepExact, deepExactStrict, deepPartial, fromSnakeCase, nullAsAbsent };
export const RENAMING = ['fromSnakeCase', 'renameKeys'];
export const DERIVING = [...Object.keys(derivations), 'renameKeys'];

/** The leaves, builders and methods whose decoding may give something other than its input. */
export const CHANGING = [
  [
    'ForeignDate',
    'convert',
    'Piped',
    'Defaulted',
    'Recovered',
    'Cloned',
    'lenientArray',
    'fromStandard',
  ],
  ['normalize', 'exact', 'tuple', 'record', 'partialRecord', 'fullRecord', 'ioTsTagged'],
  CHANGING_PARTS,
  ['deepExact', 'nullAsAbsent', ...RENAMING],
].flat();

const isNotOne = (value) => value !== 1 && value !== 'x';
const checkNotOne = (value) => (isNotOne(value) ? undefined : { code: 'custom' });

const newWrappers: Record<string, (codec: any, eg: any) => unknown> = {
  check: (codec) => codec.check(spy('check', checkNotOne), spy('check', checkNotOne)),
  refine: (codec) => codec.refine(spy('refine', isNotOne)),
  refineAt: (codec) => codec.refine(isNotOne, { message: 'is one', path: ['a', 0] }),
  normalize: (codec) => codec.normalize((value) => (value === 'x' ? 'a' : value)),
  mapMessages: (codec) => codec.mapMessages(({ code, path }) => `${code} ${path.length}`),
  withMessage: (codec) => codec.withMessage('"\\\n\u2028'),
  describe: (codec) => codec.describe('*/'),
  withLimits: (codec) => codec.withLimits({ maxIssues: 2 }),
  readonly: (codec, eg) => eg.readonly(codec),
  matching: (codec, eg) => eg.matching()(codec),
  newtype: (codec, eg) => eg.newtype(codec),
  pipe: (codec, eg) => eg.unknown.pipe(codec),
  lazy: (codec, eg) => eg.lazy(() => codec),
  fromIoTs: (codec) => fromIoTs(t.refinement(t.readonly(codec), isNotOne)),
  foreign: (codec) =>
    new codec.optional.constructor(new t.Type(codec.name, codec.is, codec.validate, codec.encode)),
};

/** For `fromIoTs`: an io-ts type around a codec, and its input around that codec's. */
const ioTsParents: Record<string, [(codec: any) => t.Any, (input: unknown) => unknown]> = {
  ioTsIntersection: [
    (a) => t.intersection([t.type({ a }), t.partial({ b: t.keyof({ x: null, a: null }) })]),
    (a) => ({ a, b: 'x' }),
  ],
  ioTsUnion: [(item) => t.union([t.null, t.array(item)]), (item) => [item]],
  ioTsTagged: [
    (a) => t.union([t.type({ b: t.literal(0) }), t.strict({ a, b: t.literal(1) })]),
    (a) => ({ a, b: 1 }),
  ],
  ioTsRecord: [(item) => t.record(t.string, item), (a) => ({ a })],
};

function derived(name: string, base: d.Description): d.Description {
  return d.wrap(name, base, (codec) => {
    try {
      return derivations[name](codec);
    } catch (error) {
      if (!/cannot derive/.test(error.message)) throw error;
      return codec;
    }
  });
}

/** An object whose keys each have the name of the next one on the wire. */
function renamed(fields: d.Fields, builder: string): d.Description {
  const names = fields.map(([key], index) => [key, fields[index + 1]?.[0] ?? 'last']);
  const wire = d.object(
    fields.map(([, field], index) => [names[index][1], field]),
    builder,
  );
  const rename = (codec) => renameKeys(codec, Object.fromEntries(names));
  return d.wrap('renameKeys', d.object(fields, builder), rename, wire.sample);
}

function descriptions(isNew: boolean, child = (codecs) => codecs): fc.Arbitrary<d.Description> {
  const ifNew = <Item>(...items: Item[]) => (isNew ? items : []);
  const from = <Item>(items: Item[]) => fc.constantFrom(...items);
  const key = from(isNew ? HOSTILE_KEYS : PLAIN_KEYS);
  const value = from([...HOSTILE_KEYS, 0, -0, 1, -1.5, true, false, ...ifNew(NaN, Infinity)]);
  const map = (parts, make) => fc.tuple(...parts).map((values) => make(...values));

  const leaf = fc.oneof(
    { weight: 4, arbitrary: from([...sharedLeaves, ...ifNew(...newLeaves)]) },
    value.map(d.literal),
  );
  const listed = fc
    .uniqueArray(key, { minLength: 2, maxLength: 2 })
    .map((keys) => d.union(keys.map(d.literal)));
  const domain = fc.oneof(from([sharedLeaves[0], ...ifNew(...newLeaves.slice(0, 2))]), listed);

  /** Codecs with these children. */
  function around(children: fc.Arbitrary<d.Description>): fc.Arbitrary<d.Description> {
    const inner: typeof children = child(children);
    const list = (minLength) => fc.array(inner, { minLength, maxLength: 3 });
    const fields = fc.uniqueArray(fc.tuple(key, inner), { selector: ([key]) => key, maxLength: 4 });
    const plain = map([fields, from(['object', 'object', 'partial'])], d.object);
    const modified = (builders: string[], objects) =>
      map([from(builders), objects], (name, base) => d.call(name, [base], base.sample));
    const keys = (all: d.Fields) => all.slice(1).map(([key]) => key);

    // The parts overlap in one field, and `nested` is an object of which each knows half.
    const halves = map([fields, fields], (all: d.Fields, nested: d.Fields) => [
      d.object([...all.slice(0, 2), ['nested', d.object(nested.slice(0, 1))]]),
      d.object([...all.slice(1), ['nested', d.object(nested.slice(1))]]),
    ]);
    const combined = map([from(['intersection', ...ifNew('extend')]), halves], d.combined);

    const tagged = map(
      [
        key,
        fc.uniqueArray(key, { minLength: 2, maxLength: 3 }),
        fc.array(fields, { minLength: 3, maxLength: 3 }),
        fc.boolean(),
      ],
      (tag, tags, bodies, isDeclared) => {
        const member = (name, index) =>
          d.object([...bodies[index].filter(([key]) => key !== tag), [tag, d.literal(name)]]);
        return d.union(tags.map(member), isNew && isDeclared ? tag : undefined);
      },
    );

    const bodies = (item: d.Description) => [
      d.object([
        ['item', item],
        ['next', d.union([d.leaf('undefined', [undefined]), d.self])],
      ]),
      d.object([
        ['item', item],
        ['children', d.array(d.self)],
      ]),
      d.union([item, d.array(d.self)]),
      d.union([
        d.object([
          ['tag', d.literal('leaf')],
          ['item', item],
        ]),
        d.object([
          ['tag', d.literal('pair')],
          ['left', d.self],
          ['right', d.self],
        ]),
      ]),
    ];

    return fc.oneof(
      plain,
      modified(
        ['exact', 'exactStrict'],
        fields.map((all) => d.object(all)),
      ),
      map([from(['pick', 'omit']), fields], (name, all) =>
        d.call(name, [d.object(all), keys(all)], d.object(all).sample),
      ),
      combined,
      tagged,
      list(2).map((members) => d.union(members)),
      map([from(['optional', ...ifNew('nullable', 'nullish')]), inner], d.allowing),
      map([inner, from(['array', ...ifNew('nonEmptyArray', 'lenientArray')])], d.array),
      list(1).map((items) => d.tuple(items)),
      map([domain, inner, from(['record', ...ifNew('partialRecord', 'strictRecord')])], d.record),
      map([inner, fc.nat(3), from(['recursion', ...ifNew('lazy')])], (item, index, builder) =>
        d.recursion(bodies(item)[index], builder),
      ),
      ...ifNew({ weight: 5, arbitrary: combinationsOf(inner) }),
      ...ifNew(
        modified(['exact', 'exactStrict', 'partial', 'required'], fc.oneof(plain, combined)),
        map([list(0), inner], d.tuple),
        map([fields, inner], d.objectWithRest),
        map([from(Object.keys(ioTsParents)), inner], (name, child) => {
          const [declare, sample] = ioTsParents[name];
          const build = (codec) => fromIoTs(declare(codec));
          return d.wrap(name, child, build, (random, self) => sample(child.sample(random, self)));
        }),
        fc.oneof(
          map([listed, inner, from(['fullRecord'])], d.record),
          map([leaf, inner, from(['map'])], d.record),
          inner.map((item) =>
            d.call('set', [item], (random, self) => new Set(d.array(item).sample(random, self))),
          ),
        ),
        map([from(Object.keys(derivations)), fc.oneof(inner, plain, combined, tagged)], derived),
        map([fields, from(['object', 'partial'])], renamed),
        map([from(Object.keys(newWrappers)), inner], (name, base) =>
          d.wrap(name, base, newWrappers[name]),
        ),
      ),
    );
  }

  const shallow = fc.oneof(leaf, around(leaf));
  const deeper = fc.oneof(leaf, around(shallow));
  return fc.oneof(shallow, around(shallow), around(deeper));
}

/** Codecs of every builder, with keys and literals that would break carelessly generated code. */
export const anyCodec = descriptions(true);

/**
 * The same, with half of the children passed through `eg.slot`, which the test supplies. It is for
 * the methods that change how a codec may be called: `transform` and `checkAsync`.
 */
export const slottedCodec = descriptions(true, (codecs) =>
  fc.oneof(
    codecs,
    codecs.map((inner) => d.wrap('slot', inner, (codec, eg) => eg.slot(codec))),
  ),
).filter(({ uses }) => uses.includes('slot'));

/** Codecs that the incumbent can build too, without the keys that it is known to mishandle. */
export const sharedCodec = descriptions(false);

/** Leaves out the codecs that use any of these builders, methods or leaves. */
export function without(codecs: fc.Arbitrary<d.Description>, names: string[]) {
  return codecs.filter(({ uses }) => !uses.some((name) => names.includes(name)));
}
