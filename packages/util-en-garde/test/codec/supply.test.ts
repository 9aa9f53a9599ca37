import { eg } from 'util-en-garde';
import { describe, expect, test, vi } from 'vitest';
import { EPOCH, expectAccepts, expectRefuses, Instant, ISO, refusals } from './verdicts.js';

describe('withDefault', () => {
  const Server = eg.object({ port: eg.number.withDefault(80) });

  test('fills in a missing value, and only that', () => {
    expect(Server.assertDecode({})).toEqual({ port: 80 });
    expect(Server.assertDecode({ port: undefined })).toEqual({ port: 80 });
    expectAccepts(Server, { port: 0 });
    expectRefuses(Server, { port: null }, { port: '80' });
  });

  test('makes the key required for is', () => {
    expect(Server.is({})).toBe(false);
    expect(eg.number.optional.withDefault(1).is(undefined)).toBe(false);
  });

  test('takes a decoded value, which encodes like any other', () => {
    const Event = eg.object({ at: Instant.withDefault(EPOCH) });
    expect(Event.encode(Event.assertDecode({}))).toEqual({ at: ISO });
  });

  test('gives way to a later .optional', () => {
    expectAccepts(eg.object({ a: eg.number.withDefault(1).optional }), {});
    expectAccepts(eg.object({ a: eg.number.withDefault(1).nullable.optional }), {});
  });

  test('applies through .nullable', () => {
    expect(eg.number.withDefault(1).nullable.assertDecode(undefined)).toBe(1);
  });

  test('works on the tag of a union member', () => {
    const Shape = eg.union([
      eg.object({ kind: eg.literal('square'), side: eg.number }),
      eg.object({ kind: eg.literal('dot').withDefault('dot') }),
    ]);
    expect(Shape.assertDecode({})).toEqual({ kind: 'dot' });
  });
});

describe('withFallback', () => {
  test('replaces any invalid value, and is does not', () => {
    const Count = eg.number.withFallback(0);
    expect(['x', null, undefined, 2].map(Count.assertDecode)).toEqual([0, 0, 0, 2]);
    expect(Count.is('x')).toBe(false);
  });

  test('replaces the whole value, and leaves the issues of siblings alone', () => {
    const Page = eg.object({ ids: eg.array(eg.number).withFallback([]), total: eg.number });
    expect(Page.assertDecode({ ids: [1, 'x'], total: 2 })).toEqual({ ids: [], total: 2 });
    expect(refusals(Page, { ids: Array(2000).fill('x') })).toEqual(['missing total']);
  });

  test('leaves null to a later .nullable', () => {
    expectAccepts(eg.number.withFallback(0).nullable, null);
  });
});

describe.each(['withDefault', 'withFallback'])('%s', (method) => {
  test.each([
    [[[1]]],
    [{ nested: {} }],
    [new Map([['a', [1]]])],
    [new Set([1])],
    [new Date(0)],
    [new Uint8Array([1])],
    [Buffer.from('a')],
    [new URL('https://example.com/')],
  ])('never shares %o between results', (value) => {
    const [first, second] = [undefined, undefined].map(
      eg.instanceof(Object)[method](value).assertDecode,
    );
    expect(first).toStrictEqual(value);
    expect(new Set([first, second, value]).size).toBe(3);
  });

  test('copies at every depth, and when declared', () => {
    const given = { tags: [] };
    const Post = eg.object({ tags: eg.array(eg.string) })[method](given);
    given.tags.push('later');
    Post.assertDecode(undefined).tags.push('first');
    expect(Post.assertDecode(undefined)).toEqual({ tags: [] });
  });

  test('calls a factory once for each value that needs it, with no arguments', () => {
    const factory = vi.fn<any>(() => 7);
    const List = eg.array(eg.number[method](factory));
    expect(List.assertDecode([undefined, 1, undefined])).toEqual([7, 1, 7]);
    expect(factory.mock.calls.map((call) => call.filter(Boolean))).toEqual([[], []]);
  });

  test('needs a factory for a class instance', () => {
    class Point {}
    expect(() => eg.instanceof(Point)[method](new Point())).toThrow(/Pass a function/);
  });

  test('does not let through a value that the codec refuses', () => {
    expect(refusals(eg.int[method](1.5), undefined)).toEqual(['type']);
  });
});
