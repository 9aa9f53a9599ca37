import { eg, ObjectCodec, t } from 'util-en-garde';
import { describe, expect, test } from 'vitest';
import {
  EPOCH,
  expectAccepts,
  expectConverts,
  expectRefuses,
  Instant,
  ISO,
  refusals,
} from '../codec/verdicts.js';

const props = { id: eg.number, at: Instant.optional };
const Entity = eg.object(props);
const Range = eg.object({ low: eg.number, high: eg.number }).refine(({ low, high }) => low <= high);

describe.each(
  Object.entries({
    'an object': Entity,
    'an exact object': eg.exact(Entity),
    'a strict object': eg.exactStrict(Entity),
    'a read-only object': eg.readonly(Entity),
    'a branded object': eg.brand('Entity', Entity, () => true),
    'a described object': Entity.describe('An entity'),
    'an intersection': eg.intersection([eg.object({ id: eg.number }), eg.partial({ at: Instant })]),
    "io-ts's type": t.type(props),
    "io-ts's strict": t.strict(props),
    "io-ts's intersection": t.intersection([t.type({ id: t.number }), t.partial({ at: Instant })]),
  }),
)('given %s', (_, source) => {
  test('eg.pick and eg.omit give an object of some keys', () => {
    for (const codec of [eg.pick(source, ['at']), eg.omit(source, ['id'])]) {
      expect(codec).toBeInstanceOf(ObjectCodec);
      const isStripping = source._tag === 'ExactType';
      const other = { id: 'unchecked' };
      expectAccepts(codec, {}, ...(isStripping ? [] : [other]));
      expect(codec.is(other)).toBe(true);
      expect(codec.assertDecode(other)).toStrictEqual(isStripping ? {} : other);
      expectConverts(codec, { at: ISO }, { at: EPOCH });
    }
  });

  test('eg.keyOf lists the keys', () => {
    expectAccepts(eg.keyOf(source), 'id', 'at');
    expectRefuses(eg.keyOf(source), 'other', 'toString', undefined);
  });

  test('eg.extend adds fields', () => {
    const Post = eg.extend(source, { title: eg.string });
    expectConverts(Post, { id: 1, at: ISO, title: 'a' }, { id: 1, at: EPOCH, title: 'a' });
    expect(refusals(Post, {})).toEqual(['missing id', 'missing title']);
  });

  test('eg.partial makes the keys optional, and eg.required the reverse', () => {
    expectAccepts(eg.partial(source), {});
    expectRefuses(eg.partial(source), { id: 'x' });
    for (const Full of [eg.required(source), eg.required(eg.partial(source))]) {
      expect(refusals(Full, {})).toEqual(['missing id', 'missing at']);
      expectConverts(Full, { id: 1, at: ISO }, { id: 1, at: EPOCH });
    }
  });

  test('eg.exact strips and eg.exactStrict refuses other keys', () => {
    expect(eg.exact(source).encode({ id: 1, x: 1 })).toEqual({ id: 1 });
    expect(refusals(eg.exactStrict(source), { id: 1, x: 1 })).toEqual(['unknown_key x']);
  });
});

test('eg.pick and eg.omit keep stripping, and stop refusing unknown keys', () => {
  const derive = (source) => [eg.pick(source, ['at']), eg.omit(source, ['id'])];
  for (const codec of [eg.exact(Entity), t.strict(props)].flatMap(derive)) {
    expect(codec.assertDecode({ id: 1, x: 1 })).toEqual({});
    expect(codec.encode({ id: 1, at: EPOCH })).toEqual({ at: ISO });
  }
  for (const codec of [Entity, eg.exactStrict(Entity)].flatMap(derive))
    expectAccepts(codec, { id: 'unchecked' });
});

test.each(['pick', 'omit'])('eg.%s says so when its keys are not an array', (name) => {
  expect(() => eg[name](Entity, { id: true })).toThrow(
    'Expected an array of keys, received object',
  );
});

test('eg.pick refuses a key that the codec lacks', () => {
  expect(() => eg.pick(Entity, ['toString'])).toThrow('The codec has no key "toString"');
});

test('a key that two parts of an intersection declare must satisfy both', () => {
  const Both = eg.intersection([eg.object({ n: eg.int }), eg.object({ n: eg.literals(1, 1.5) })]);
  expectAccepts(eg.pick(Both, ['n']), { n: 1 });
  expectRefuses(eg.pick(Both, ['n']), { n: 1.5 }, { n: 2 });
});

test('eg.extend replaces a field and leaves the original as it was', () => {
  expectAccepts(eg.extend(Entity, eg.object({ id: eg.string })), { id: 'a' });
  expectRefuses(Entity, { id: 'a' });
});

test('strictness from either side of eg.extend covers the combined keys', () => {
  const Titled = eg.object({ title: eg.string });
  const pairs = (wrap) => [eg.extend(wrap(Entity), Titled), eg.extend(Entity, wrap(Titled))];
  const post = { id: 1, title: 'a' };
  for (const codec of [
    ...pairs(eg.exactStrict),
    eg.extend(...[Entity, Titled].map((part) => eg.exactStrict(part))),
  ]) {
    expectAccepts(codec, post);
    expect(refusals(codec, { ...post, x: 1 })).toEqual(['unknown_key x']);
  }
  for (const codec of pairs(eg.exact)) expect(codec.assertDecode({ ...post, x: 1 })).toEqual(post);
});

test('eg.partial and eg.required keep strictness', () => {
  const Strict = eg.exactStrict(eg.object({ id: eg.number.optional }));
  expect(refusals(eg.partial(Strict), { x: 1 })).toEqual(['unknown_key x']);
  expect(refusals(eg.required(Strict), { id: 1, x: 1 })).toEqual(['unknown_key x']);
});

test('eg.extend and eg.required keep checks on the whole, and the others drop them', () => {
  const backwards = { low: 2, high: 1 };
  expectRefuses(eg.extend(Range, {}), backwards);
  expectRefuses(eg.extend(eg.object({}), Range), backwards);
  expectRefuses(eg.required(Range), backwards);
  expectAccepts(eg.pick(Range, ['low', 'high']), backwards);
  expectAccepts(eg.omit(Range, []), backwards);
  expectAccepts(eg.partial(Range), backwards);
});

test('eg.required keeps null, and requires a key of any type', () => {
  const Full = eg.required(eg.object({ a: eg.string.nullish, b: eg.unknown }));
  expectAccepts(Full, { a: null, b: null });
  expect(refusals(Full, {})).toEqual(['missing a', 'missing b']);
});

test('eg.required keeps the checks and the default of a field', () => {
  const Full = eg.required(
    eg.object({ a: eg.string.optional.refine((a) => a !== ''), b: eg.number.withDefault(1) }),
  );
  expect(Full.assertDecode({ a: 'x' })).toEqual({ a: 'x', b: 1 });
  expect(refusals(Full, { a: '' })).toEqual(['custom a']);
  expect(refusals(Full, {})).toEqual(['missing a']);
});

test('a patch made by eg.partial gets no defaults or fallbacks for absent keys', () => {
  const Settings = eg.object({
    a: eg.number.withDefault(1),
    b: eg.number.withFallback(1),
    c: eg.number.withDefault(1).nullable,
    d: eg.number.withDefault(1).pipe(eg.int),
    e: eg.lazy(() => eg.number.withDefault(1)),
  });
  expect(eg.partial(Settings).assertDecode({})).toStrictEqual({});
});

test('thirty chained calls give the right keys', () => {
  let codec = eg.exactStrict(eg.object({}));
  for (let index = 0; index < 30; index++) codec = eg.extend(codec, { [`k${index}`]: eg.number });
  expect(refusals(codec, { x: 1 })).toHaveLength(31);
  for (let index = 0; index < 29; index++) codec = eg.omit(codec, [`k${index}`]);
  expect(refusals(codec, {})).toEqual(['missing k29']);
});

describe('eg.required of a field with more after its .optional', () => {
  const messagesOf = (field, value) => {
    const result = eg.required(eg.object({ field })).safeDecode(value);
    return result.success ? [] : result.issues.map(({ message }) => message);
  };

  test('does not say that it expected undefined', () => {
    const expected = ['missing, expected string'];
    expect(messagesOf(eg.string.optional.describe('A name'), {})).toEqual(expected);
    expect(messagesOf(eg.string.optional.refine(Boolean), {})).toEqual(expected);
    expect(messagesOf(eg.undefined.optional, {})).toEqual(['missing, expected never']);
  });

  test('keeps the message and the checks', () => {
    expect(messagesOf(eg.string.optional.withMessage('is needed'), {})).toEqual(['is needed']);
    expect(messagesOf(eg.string.optional.refine(Boolean, 'is empty'), { field: '' })).toEqual([
      'is empty',
    ]);
  });
});

test("a derived object keeps the predicate of io-ts's own brand", () => {
  const Positive = t.brand(
    t.type({ n: t.number }),
    (value): value is any => value.n > 0,
    'Positive',
  );
  const Labelled = eg.extend(Positive, { label: eg.string });
  expectAccepts(Labelled, { n: 1, label: '' });
  expectRefuses(Labelled, { n: 0, label: '' });
});

test("a foreign type's own properties are not taken for ours", () => {
  for (const optional of [true, false, () => 1, t.string]) {
    const fields = t.partial({ n: Object.assign(t.union([t.number, t.null]), { optional }) });
    const codecs = [eg.pick(fields, ['n']), eg.extend(fields, {}), eg.exactStrict(fields)];
    for (const codec of codecs)
      expect([{}, { n: 1 }, { n: 'x' }].map(codec.is)).toEqual([true, true, false]);
  }
  const Noted = Object.assign(t.type({ n: t.number }), { type: 'row', types: 2, predicate: 'is' });
  expect(eg.extend(Noted, {}).is({ n: 1 })).toBe(true);
});
