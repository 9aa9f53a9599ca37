// Each test shows a fault on the incumbent, and then the right result.
import * as incumbent from '@cloudflare/util-en-garde';
import { withFallback } from 'io-ts-types';
import { Codec, eg, EnGardeAssertionError, t } from 'util-en-garde';
import { expect, test, vi } from 'vitest';
import {
  EPOCH,
  expectAccepts,
  expectConverts,
  expectRefuses,
  ISO,
  refusals,
} from '../codec/verdicts.js';
import { ForeignDate } from './foreign-date.js';
import { thrownBy } from '../issues/failures.js';

/** The same declaration, made by the incumbent and by us. */
function both(declare) {
  return [declare(incumbent.eg), declare(eg)];
}

const errorPaths = (codec, value) =>
  codec.decode(value).left.map(({ context }) =>
    context
      .slice(1)
      .map(({ key }) => key)
      .join('.'),
  );

test('exactStrict refuses a __proto__ key', () => {
  const [old, ours] = both((eg) =>
    eg.exactStrict(eg.object({ a: eg.string, b: eg.string.optional })),
  );
  const input = JSON.parse('{"a":"x","__proto__":{"admin":true}}');
  expect(old.assertDecode(input).admin).toBe(true);
  expect(refusals(ours, input)).toEqual(['unknown_key __proto__']);
});

test('one wrong field of a tagged member is one error', () => {
  const [old, ours] = both((eg) =>
    eg.union(['a', 'b', 'c'].map((tag) => eg.object({ tag: eg.literal(tag), [tag]: eg.number }))),
  );
  const input = { tag: 'b', b: 'x' };
  expect(errorPaths(old, input)).toHaveLength(5);
  expect(errorPaths(ours, input)).toEqual(['1.b']);
  expect(refusals(ours, input)).toEqual(['type b']);
});

test('a recursive tagged union checks its leaf once', () => {
  let input = { tag: 'leaf', value: 1 };
  for (let level = 0; level < 12; level++) input = { tag: 'right', child: input };
  const counts = both((eg) => {
    const predicate = vi.fn<any>(() => true);
    eg.recursion('Tree', (child) =>
      eg.union([
        eg.object({ tag: eg.literal('leaf'), value: eg.brand('Leaf', eg.number, predicate) }),
        eg.object({ tag: eg.literal('left'), child }),
        eg.object({ tag: eg.literal('right'), child }),
      ]),
    ).assertDecode(input);
    return predicate.mock.calls.length;
  });
  expect(counts).toEqual([4096, 1]);
});

test('null for an optional string is one issue at its key', () => {
  const [old, ours] = both((eg) => eg.object({ b: eg.string.optional }));
  expect(errorPaths(old, { b: null })).toEqual(['b.0', 'b.1']);
  expect(errorPaths(ours, { b: null })).toHaveLength(1);
  expect(refusals(ours, { b: null })).toEqual(['type b']);
});

test('a wrong enum does not push other issues out of the message', () => {
  const Day = { A: 'a', B: 'b', C: 'c', D: 'd', E: 'e', F: 'f' };
  const [old, ours] = both((eg) => eg.object({ day: eg.enum(Day), hours: eg.number }, 'Shift'));
  const input = { day: 'z', hours: 'x' };
  expect(thrownBy(old, input).message).not.toContain('hours');
  expect(thrownBy(ours, input).message).toContain('hours');
  expect(refusals(ours, input)).toEqual(['literal day', 'type hours']);
});

test('exactStrict reports each extra key, and its guard refuses them', () => {
  const [old, ours] = both((eg) => eg.exactStrict(eg.object({})));
  const input = { p: 1, q: 2 };
  expect(errorPaths(old, input)).toEqual(['p.q']);
  expect(refusals(ours, input)).toEqual(['unknown_key p', 'unknown_key q']);
  expect([old.is(input), ours.is(input)]).toEqual([true, false]);
});

test.each([
  ['no prototype', Object.assign(Object.create(null), { a: 'x' })],
  ['a hasOwnProperty key', { a: 'x', hasOwnProperty: 1 }],
])('is answers for an object with %s', (_, input) => {
  const [old, ours] = both((eg) => eg.object({ a: eg.string }));
  expect(() => old.is(input)).toThrow(TypeError);
  expectAccepts(ours, input);
});

test.each([
  ['an array as an object', (eg) => eg.object({ a: eg.string.optional }), []],
  ['a hole as a number', (eg) => eg.array(eg.number), [1, , 3]],
  ["a numeric enum's name", (eg) => eg.enum({ Low: 0, 0: 'Low' }), 'Low'],
  ['undefined for an empty enum', (eg) => eg.enum({}), undefined],
])('%s is refused', (_, declare, input) => {
  const [old, ours] = both(declare);
  expect(old.is(input)).toBe(true);
  expectRefuses(ours, input);
});

test.each([
  ['Promise', Promise.resolve({})],
  ['Response', new Response('{}')],
])('an all-optional object refuses a %s, and says which it got', (kind, input) => {
  const [old, ours] = both((eg) => eg.object({ a: eg.string.optional }));
  expect(old.decode(input)._tag).toBe('Right');
  for (const codec of [ours, ours.optional, eg.exact(ours), eg.partial({ a: eg.string })]) {
    expectRefuses(codec, input);
    expect(thrownBy(codec, input).message).toContain(kind);
  }
});

test('an optional key named constructor may be absent', () => {
  const [old, ours] = both((eg) => eg.object({ constructor: eg.string.optional }));
  expect(old.decode({})._tag).toBe('Left');
  expectAccepts(ours, {});
});

test("a result keeps a class's getter", () => {
  class Account {
    get a() {
      return 'x';
    }
  }
  const codecs = both((eg) => eg.object({ a: eg.string, b: eg.string.optional }));
  expect(codecs.map((codec) => codec.assertDecode(new Account()).a)).toEqual([undefined, 'x']);
});

test('an absent key does not overwrite a default in a spread', () => {
  const ports = both((eg) => ({
    port: 80,
    ...eg.object({ port: eg.number.optional }).assertDecode({}),
  }));
  expect(ports).toEqual([{ port: undefined }, { port: 80 }]);
});

test('a record with numeric keys keeps its entries', () => {
  const results = both((eg) => eg.record(eg.number, eg.string).assertDecode({ 1: 'x' }));
  expect(results).toEqual([{}, { 1: 'x' }]);
});

test('an intersection keeps nested conversions', () => {
  const declare = (eg, n) =>
    eg.intersection([
      eg.object({ m: eg.object({ d: ForeignDate }) }),
      eg.object({ m: eg.object({ n }) }),
    ]);
  // With io-ts 2.2.22, the incumbent loses `d` once the second member changes `m` too.
  const wire = { m: { d: ISO, n: ISO } };
  expect(declare(incumbent.eg, ForeignDate).assertDecode(wire).m.d).toBe(ISO);
  expectConverts(declare(eg, ForeignDate), wire, { m: { d: EPOCH, n: EPOCH } });
  expectConverts(declare(eg, eg.number), { m: { d: ISO, n: 1 } }, { m: { d: EPOCH, n: 1 } });
});

test('create takes a decoded value', () => {
  const [old, ours] = both((eg) => eg.object({ d: ForeignDate }));
  expect(() => old.create({ d: EPOCH })).toThrow(incumbent.EnGardeAssertionError);
  expect(ours.create({ d: EPOCH })).toEqual({ d: EPOCH });
  expect(() => ours.create({ d: 1 })).toThrow(EnGardeAssertionError);
});

test("a clone's helpers follow the clone's validate", () => {
  const [old, ours] = both((eg) => {
    // Helpers that were read before the cloning must not be copied either.
    eg.number.optional.assertDecode(eg.number.assertDecode(1));
    return withFallback(eg.number, 0);
  });
  expect(() => old.assertDecode('x')).toThrow(incumbent.EnGardeAssertionError);
  expect(ours.assertDecode('x')).toBe(0);
  expect(ours.safeDecode('x').value).toBe(0);
  expect(ours.optional.assertDecode('x')).toBe(0);
});

test('exact takes a partial or an intersection', () => {
  const Loose = eg.partial({ a: eg.number });
  for (const codec of [Loose, eg.intersection([Loose, eg.object({})])]) {
    expect(eg.exact(codec).assertDecode({ a: 1, b: 2 })).toEqual({ a: 1 });
  }
});

test('pipe and the self of a recursion are full codecs', () => {
  const [old, ours] = both((eg) => {
    const made = [eg.string.pipe(t.string)];
    eg.recursion('List', (self) => (made.push(self), eg.array(self))).decode([]);
    return made;
  });
  expect(old.map((codec) => codec instanceof incumbent.Codec)).toEqual([false, false]);
  expect(ours.map((codec) => codec instanceof Codec)).toEqual([true, true]);
});

test('deep or cyclic input is a too_deep issue', () => {
  const [old, ours] = both((eg) => eg.recursion('Nest', (self) => eg.array(self)));
  const cyclic = [];
  cyclic.push(cyclic);
  for (const input of [JSON.parse('['.repeat(5000) + ']'.repeat(5000)), cyclic]) {
    expect(() => old.decode(input)).toThrow(RangeError);
    expect(ours.safeDecode(input).issues.map(({ code }) => code)).toEqual(['too_deep']);
  }
});

test('an error turned to JSON holds no input, and survives a bigint', () => {
  const [old, ours] = both((eg) => eg.object({ password: eg.string, age: eg.number }));
  const logged = (codec, age) => JSON.stringify(thrownBy(codec, { password: 'hunter2', age }));
  expect(logged(old, 'x')).toContain('hunter2');
  expect(() => logged(old, 1n)).toThrow(TypeError);
  expect(logged(ours, 'x') + logged(ours, 1n)).not.toContain('hunter2');
});

test('a union does not encode a strict member that carries an extra key', () => {
  const [old, ours] = both((eg) =>
    eg.union([eg.exactStrict(eg.object({ at: ForeignDate })), eg.object({ id: eg.number })]),
  );
  expect(old.encode({ at: EPOCH, extra: 1 })).toEqual({ at: ISO, extra: 1 });
  expect(() => ours.encode({ at: EPOCH, extra: 1 })).toThrow(EnGardeAssertionError);
});
