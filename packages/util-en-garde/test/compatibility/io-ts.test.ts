import * as incumbent from '@cloudflare/util-en-garde';
import { none, some } from 'fp-ts/lib/Option.js';
import * as t from 'io-ts';
import { formatValidationErrors } from 'io-ts-reporters';
import * as types from 'io-ts-types';
import { PathReporter } from 'io-ts/lib/PathReporter.js';
import { Codec, eg } from 'util-en-garde';
import { describe, expect, test, vi } from 'vitest';
import { EPOCH, expectConverts, Instant, ISO, refusals } from '../codec/verdicts.js';

const layout = (codec, value) =>
  codec.decode(value).left.map((error) => ({
    value: error.value,
    context: error.context.map(({ key, type, actual }) => [key, type.name, actual]),
  }));

/** Declarations that read the same in both libraries, each with a value that has mistakes. */
const alike = Object.entries({
  object: [(c) => c.object({ a: c.string, b: c.object({ n: c.number }) }), { b: { n: 'x' } }],
  partial: [(c) => c.partial({ a: c.string }), { a: 1 }],
  array: [(c) => c.array(c.array(c.number)), [[1, 'x'], null]],
  tuple: [(c) => c.tuple([c.string, c.number]), [1]],
  record: [(c) => c.record(c.string, c.number), { a: 'x' }],
  exact: [(c) => c.exact(c.object({ a: c.string })), { a: 1 }],
  intersection: [
    (c) => c.intersection([c.object({ a: c.string }), c.object({ b: c.null })]),
    { a: 1 },
  ],
  'tagged union': [
    (c) => c.union([c.object({ k: c.literal(1) }), c.object({ k: c.literal(2), n: c.number })]),
    { k: 2 },
  ],
  recursion: [(c) => c.recursion('Nest', (self) => c.array(self)), [[[1]]]],
});

describe.each(alike)('the errors of a %s', (_, [declare, input]) => {
  const [ours, theirs] = [declare(eg), declare({ ...t, object: t.type })];

  test('have the contexts that io-ts gives them', () => {
    expect(layout(ours, input)).toEqual(layout(theirs, input));
    expect(layout(t.array(ours), [input])).toEqual(layout(t.array(theirs), [input]));
    expect(layout(eg.array(theirs), [input])).toEqual(layout(t.array(theirs), [input]));
  });

  test("read the same in io-ts's PathReporter", () => {
    expect(PathReporter.report(ours.decode(input))).toEqual(
      PathReporter.report(theirs.decode(input)),
    );
  });

  test("read in io-ts-reporters as io-ts's do", () => {
    const lines = (codec) => formatValidationErrors(codec.decode(input).left);
    expect(lines(ours)).toEqual(lines(theirs));
    expect(lines(ours)).not.toEqual([]);
  });
});

test('io-ts-reporters names the field of an optional, an enum and a strict object', () => {
  const Row = eg.exactStrict(eg.object({ a: eg.string.optional, b: eg.literals('x', 'y') }));
  const lines = formatValidationErrors(Row.decode({ a: 1, b: 1, c: 1 }).left);
  expect(lines).toEqual(['a', 'b', 'c'].map((key) => expect.stringContaining(`at ${key} `)));
});

test('a codec shows the structure that io-ts tools look for', () => {
  const props = { a: eg.string };
  const members = [eg.string, eg.number];
  const shown = (codec, ...keys) => [codec._tag, ...keys.map((key) => codec[key])];
  expect(shown(eg.object(props), 'props')).toEqual(['InterfaceType', props]);
  expect(shown(eg.partial(props), 'props')).toEqual(['PartialType', props]);
  expect(shown(eg.union(members), 'types')).toEqual(['UnionType', members]);
  expect(shown(eg.tuple(members), 'types')).toEqual(['TupleType', members]);
  expect(shown(eg.intersection(members), 'types')).toEqual(['IntersectionType', members]);
  expect(shown(eg.array(eg.string), 'type')).toEqual(['ArrayType', eg.string]);
  expect(shown(eg.literal(1), 'value')).toEqual(['LiteralType', 1]);
  expect(shown(eg.record(...members), 'domain', 'codomain')).toEqual([
    'DictionaryType',
    ...members,
  ]);
  expect(shown(new Codec(t.array(t.string)), 'type')).toEqual(['ArrayType', t.string]);
});

describe('our codecs inside theirs', () => {
  const Event = eg.object({ at: Instant });
  const [wire, value] = [{ at: ISO }, { at: EPOCH }];

  test.each([
    ['t.type', t.type({ e: Event }), { e: wire }, { e: value }],
    ['t.partial', t.partial({ e: Event }), { e: wire }, { e: value }],
    ['t.union', t.union([t.null, Event]), wire, value],
    ['t.intersection', t.intersection([Event, t.type({})]), wire, value],
    ['t.exact', t.exact(eg.intersection([Event, eg.partial({})])), wire, value],
    ['t.record', t.record(eg.string, Event), { e: wire }, { e: value }],
    ['t.recursion', t.recursion('Event', () => eg.object(Event.props)), wire, value],
    ['pipe', t.unknown.pipe(Event), wire, value],
    ['nonEmptyArray', types.nonEmptyArray(Event), [wire], [value]],
    ['optionFromNullable', types.optionFromNullable(Event), wire, some(value)],
    ['optionFromNullable of null', types.optionFromNullable(Event), null, none],
    ['JsonFromString', types.JsonFromString.pipe(Event), JSON.stringify(wire), value],
    ['the incumbent', incumbent.eg.array(Event.optional), [wire], [value]],
  ])('%s converts through them', (_, codec, encoded, decoded) => {
    expect(codec.decode(encoded).right).toEqual(decoded);
    expect(codec.is(decoded)).toBe(true);
    expect(codec.encode(decoded)).toEqual(encoded);
  });

  test('t.union does not take a tag with a fallback for a plain literal', () => {
    const tags = [types.withFallback(eg.literal('b'), 'b'), eg.literal('b').withFallback('b')];
    for (const tag of tags) {
      const Either = t.union([eg.object({ k: eg.literal('a') }), eg.object({ k: tag })]);
      expect(Either.decode({ k: 'z' }).right).toEqual({ k: 'b' });
    }
  });

  test("t.record sees our literals and requires them, where it could not see the incumbent's", () => {
    const verdicts = [incumbent.eg, eg].map(({ union, literal }) => {
      return t.record(union([literal('a'), literal('b')]), t.number).decode({ a: 1 })._tag;
    });
    expect(verdicts).toEqual(['Right', 'Left']);
  });

  test('getLenses sees the props', () => {
    expect(types.getLenses(Event).at.get(value)).toBe(EPOCH);
  });
});

describe('their codecs inside ours', () => {
  test('io-ts-types and the incumbent convert both ways', () => {
    const Row = eg.object({
      at: types.DateFromISOString,
      counts: eg.array(types.NumberFromString),
      note: types.optionFromNullable(t.string),
      old: incumbent.eg.tuple([types.BooleanFromString]),
    });
    expectConverts(
      Row,
      { at: ISO, counts: ['1'], note: null, old: ['true'] },
      { at: EPOCH, counts: [1], note: none, old: [true] },
    );
  });

  test('a foreign codec gets the true context, and is called once', () => {
    const validate = vi.fn<any>(t.success);
    const Spy = new t.Type('Spy', t.unknown.is, validate, t.identity);
    eg.object({ rows: eg.array(eg.union([eg.null, Spy])) }).assertDecode({ rows: [null, 7] });
    const keys = validate.mock.calls.map(([, context]) => context.map(({ key }) => key));
    expect(keys).toEqual([['', 'rows', '1', '1']]);
  });

  test.each([
    ['ours', eg.object({ n: eg.number })],
    ["io-ts's", t.type({ n: t.number })],
  ])('a clone of %s is asked itself, whatever its tag says', (_, Item) => {
    const zero = { n: 0 };
    const inside = (codec) => eg.object({ item: eg.union([eg.string, codec]) });
    expect(inside(types.withFallback(Item, zero)).assertDecode({ item: 1 }).item).toBe(zero);
    expect(inside(types.fromNullable(Item, zero)).assertDecode({}).item).toBe(zero);
    const Refusing = types.withValidate(Item, t.failure);
    expect(refusals(eg.array(Refusing), [zero])).toHaveLength(1);
    expect(eg.array(types.withEncode(Item, ({ n }) => n)).encode([zero])).toEqual([0]);
    expect(eg.array(types.mapOutput(Item, ({ n }) => n)).encode([zero])).toEqual([0]);
  });

  test("withMessage's text reaches the issue", () => {
    const Row = eg.object({ n: types.withMessage(eg.number, () => 'needs a number') });
    expect(Row.safeDecode({ n: 'x' }).issues).toMatchObject([
      { path: ['n'], message: 'needs a number' },
    ]);
  });

  test('a foreign codec may fill in a key of a partial, as in io-ts', () => {
    const props = { n: types.fromNullable(t.number, 0), s: t.string };
    expect(eg.partial(props).assertDecode({})).toStrictEqual(t.partial(props).decode({}).right);
  });
});
