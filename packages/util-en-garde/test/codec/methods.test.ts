import { Codec, eg, EnGardeAssertionError, isLeft, isRight, ObjectCodec } from 'util-en-garde';
import { describe, expect, test } from 'vitest';
import {
  EPOCH,
  expectAccepts,
  expectConverts,
  expectRefuses,
  Instant,
  ISO,
  refusals,
} from './verdicts.js';

test('decode returns an Either', () => {
  expect(eg.number.decode(1)).toStrictEqual({ _tag: 'Right', right: 1 });
  expect([1, 'x'].map(eg.number.decode).map(isRight)).toEqual([true, false]);
  expect([1, 'x'].map(eg.number.decode).map(isLeft)).toEqual([false, true]);
});

test('safeDecode returns the value, or the issues and the errors', () => {
  expect(Instant.safeDecode(ISO)).toStrictEqual({ success: true, value: EPOCH });
  const { success, issues, errors } = eg.number.safeDecode('x');
  expect({ success, issues }).toMatchObject({ success: false, issues: [{ code: 'type' }] });
  expect(errors).toEqual(eg.number.decode('x').left);
});

test('optional, nullable and nullish each add their own values', () => {
  expectAccepts(Instant.optional, undefined);
  expectRefuses(Instant.optional, null);
  expectAccepts(Instant.nullable, null);
  expectRefuses(Instant.nullable, undefined);
  expectAccepts(Instant.nullish, null, undefined);
  expectAccepts(Instant.optional.nullable.optional, null, undefined);
  for (const key of ['optional', 'nullable', 'nullish']) {
    expectConverts(Instant[key], ISO, EPOCH);
  }
  expect([null, undefined].map(Instant.nullish.encode)).toEqual([null, undefined]);
});

test('pipe decodes forwards, encodes backwards and guards the last side', () => {
  const Text = eg.convert(eg.string, eg.unknown, {
    decode: (text) => JSON.parse(text),
    encode: (value) => JSON.stringify(value),
  });
  const Event = Text.pipe(eg.object({ at: Instant }), 'Event');
  expectConverts(Event, `{"at":"${ISO}"}`, { at: EPOCH });
  expect(refusals(eg.array(Event), ['{}', 1])).toEqual(['missing 0.at', 'type 1']);
  expect(Event.name).toBe('Event');
});

test('a method makes a new codec and leaves the old one as it was', () => {
  const Base = eg.object({ n: eg.number }, 'Base');
  const derived = [
    Base.describe('text'),
    Base.withMessage('text'),
    Base.withLimits({ maxIssues: 1 }),
    Base.refine(() => false),
    Base.check(() => ({ code: 'custom' })),
    Base.checkFields(['n'], () => ({ code: 'custom' })),
  ];
  for (const codec of derived) {
    expect(codec).toBeInstanceOf(ObjectCodec);
    expect(codec.props).toEqual(Base.props);
    expect(codec.name).toBe('Base');
  }
  expectAccepts(Base, { n: 1 });
  expect(Base.optional).toBeInstanceOf(Codec);
});

test('describe changes nothing in decoding', () => {
  expectConverts(Instant.describe('When'), ISO, EPOCH);
  expect(refusals(eg.object({ a: eg.string.describe('A') }), {})).toEqual(['missing a']);
});

test('a frozen codec still has every method', () => {
  const Frozen = Object.freeze(eg.object({ n: eg.number }));
  expect(Frozen.optional.assertDecode({ n: 1 })).toEqual({ n: 1 });
  expect(Frozen.name).toBe('{ n: number }');
  expect(refusals(Frozen, null)).toEqual(['type']);
});

test('encode throws for a value that does not fit a container that converts', () => {
  expect(() => eg.array(Instant).encode(null)).toThrow(EnGardeAssertionError);
  expect(() => eg.object({ at: Instant.optional }).encode(1)).toThrow(EnGardeAssertionError);
});

test('encode does not run checks', () => {
  const Never = eg.object({ at: Instant.refine(() => false) });
  expect(Never.encode({ at: EPOCH })).toEqual({ at: ISO });
});

describe('create', () => {
  test('returns a decoded value as it is, and works detached', () => {
    const event = { at: EPOCH };
    expect([event].map(eg.object({ at: Instant }).create)[0]).toBe(event);
  });

  test('never converts a value a second time', () => {
    const Doubled = eg.convert(eg.number, eg.number, {
      decode: (n) => n * 2,
      encode: (n) => n / 2,
    });
    expect(eg.object({ n: Doubled }).create({ n: 2 })).toEqual({ n: 2 });
  });

  test('decodes a value that is still in its wire form', () => {
    expect(eg.object({ at: Instant }).create({ at: ISO })).toEqual({ at: EPOCH });
  });

  test('throws for a value that fails a check', () => {
    expect(() => eg.object({ n: eg.int }).create({ n: 1.5 })).toThrow(EnGardeAssertionError);
  });
});
