import { eg } from 'util-en-garde';
import { describe, expect, test, vi } from 'vitest';
import {
  EPOCH,
  expectAccepts,
  expectConverts,
  expectRefuses,
  Instant,
  ISO,
  refusals,
} from '../codec/verdicts.js';

describe('eg.convert', () => {
  const Csv = eg.convert(eg.string, eg.array(eg.string), {
    decode: (text, fail) => (text === '' ? fail('must not be empty') : text.split(',')),
    encode: (items) => items.join(','),
  });

  test('decodes, guards the decoded side, and encodes', () => {
    expectConverts(Csv, 'a,b', ['a', 'b']);
    expect(Csv.is('a,b')).toBe(false);
  });

  test('turns fail into a custom issue at the value', () => {
    expect(eg.object({ tags: Csv }).safeDecode({ tags: '' }).issues).toMatchObject([
      { code: 'custom', path: ['tags'], message: 'must not be empty' },
    ]);
  });

  test('calls decode only with what from accepted', () => {
    const decode = vi.fn<any>(Number);
    expect(refusals(eg.convert(eg.string, eg.number, { decode, encode: String }), 1)).toEqual([
      'type',
    ]);
    expect(decode).not.toHaveBeenCalled();
  });

  test('checks the result with to.is', () => {
    const Count = eg.convert(eg.string, eg.int, { decode: Number, encode: String });
    expectConverts(Count, '3', 3);
    expect(refusals(Count, '1.5')).toEqual(['type']);
  });

  test('runs the conversions of from, and not those of to', () => {
    const Boxed = eg.convert(Instant, eg.object({ at: Instant }), {
      decode: (at) => ({ at }),
      encode: ({ at }) => at,
    });
    expectConverts(Boxed, ISO, { at: EPOCH });
  });

  test('may turn null into an absent value, and back', () => {
    const Maybe = eg.convert(eg.string.nullable, eg.string.optional, {
      decode: (text) => text ?? undefined,
      encode: (text) => text ?? null,
    });
    expectConverts(eg.object({ a: Maybe }), { a: null }, { a: undefined });
    expect(eg.object({ a: Maybe }).encode({})).toEqual({ a: null });
  });

  test('keeps the sign when it turns 0 into -0 inside a container', () => {
    const Negated = eg.convert(eg.number, eg.number, { decode: (n) => -n, encode: (n) => -n });
    expectConverts(eg.array(Negated), [0], [-0]);
    expectConverts(eg.object({ n: Negated }), { n: 0 }, { n: -0 });
  });

  test('says so when decode is async', () => {
    const Later = eg.convert(eg.string, eg.string, { decode: async (s) => s, encode: String });
    expect(() => Later.assertDecode('a')).toThrow(/promise/i);
  });

  test('refuses, when declared, a missing function', () => {
    expect(() => eg.convert(eg.string, eg.number, { decode: Number })).toThrow(/an encode/);
  });
});

test('eg.instanceof accepts instances of a class and its subclasses', () => {
  expectAccepts(eg.instanceof(Error), new Error('a'), new TypeError('b'));
  expectRefuses(eg.instanceof(Error), { message: 'a' }, Error, null);
  expectAccepts(eg.instanceof(Array).optional, []);
  expectAccepts(eg.instanceof(Promise).nullable, Promise.resolve());
});

test('eg.fromGuard asks the guard, with the value alone', () => {
  const guard = vi.fn<any>((value) => typeof value === 'symbol');
  const Symbols = eg.array(eg.fromGuard(guard, 'symbol'));
  expectAccepts(Symbols, [Symbol.iterator]);
  expect(guard.mock.calls[0]).toEqual([Symbol.iterator]);
  expect(Symbols.safeDecode([1]).issues).toMatchObject([{ path: [0], expected: 'symbol' }]);
});

test('an async guard throws, and does not pass everything', () => {
  expect(() => eg.fromGuard(async () => false).is(1)).toThrow(/promise/);
});
