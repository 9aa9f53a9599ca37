import { eg, t } from 'util-en-garde';
import { describe, expect, test, vi } from 'vitest';
import { EPOCH, expectAccepts, expectRefuses, Instant, ISO, refusals } from '../codec/verdicts.js';

function explode() {
  throw new Error('boom');
}

describe('data that throws when it is read', () => {
  const { proxy: revoked, revoke } = Proxy.revocable({}, {});
  revoke();
  const traps = { get: explode, ownKeys: explode, has: explode, getPrototypeOf: explode };
  const hostile = [
    Object.defineProperty({}, 'a', { get: explode, enumerable: true }),
    new Proxy({}, traps),
    revoked,
  ];
  const A = eg.object({ a: eg.string });

  test.each(
    Object.entries({
      string: eg.string,
      date: eg.date,
      instanceof: eg.instanceof(Date),
      object: A,
      exactStrict: eg.exactStrict(A),
      record: eg.record(eg.string, eg.string),
      array: eg.array(eg.string),
      map: eg.map(eg.string, eg.string),
      union: eg.union([eg.object({ a: eg.literal(1) }), eg.object({ a: eg.literal(2) })]),
      intersection: eg.intersection([A, A]),
    }),
  )('is refused by eg.%s, which does not throw', (_, codec) => {
    for (const value of hostile) {
      expectRefuses(codec, value);
      expectRefuses(eg.array(codec), [value]);
    }
  });
});

test('methods work detached, whatever else their caller passes', async () => {
  const Event = eg.object({ at: Instant, old: t.undefined });
  const [wire, value] = [{ at: ISO }, { at: EPOCH }];
  expect(await Promise.resolve(wire).then(Event.assertDecode)).toEqual(value);
  expect([wire, wire].map(Event.assertDecode)).toEqual([value, value]);
  expect([value, value].map(Event.encode)).toEqual([wire, wire]);
  expect([wire, value].filter(Event.is)).toEqual([value]);
  expect([wire, {}].map(Event.decode)[1].left[0].context).toHaveLength(2);
  expect([wire, {}].map(Event.safeDecode)[1].issues[0].path).toEqual(['at']);
});

/** Every place where a user's function runs. */
const withCallback = Object.entries({
  refine: (callback) => eg.number.refine(callback),
  check: (callback) => eg.number.check((value) => void callback(value)),
  brand: (callback) => eg.brand('Brand', eg.number, callback),
  fromGuard: (callback) => eg.fromGuard(callback),
  convert: (callback) => eg.convert(eg.number, eg.unknown, { decode: callback, encode: Number }),
  withFallback: (callback) => eg.boolean.withFallback(callback),
  'a foreign codec': (callback) => t.refinement(t.number, callback),
});

describe.each(withCallback)('the callback of %s', (_, declare) => {
  const wrappers = [
    [(codec) => eg.object({ a: codec }).optional, (a) => ({ a })],
    [(codec) => eg.array(eg.lazy(() => codec)), (item) => [item]],
    [(codec) => eg.union([eg.tuple([codec]), eg.tuple([eg.null])]), (item) => [item]],
    [(codec) => eg.intersection([eg.record(eg.string, codec), eg.object({})]), (a) => ({ a })],
    [(codec) => codec.refine(() => true), (value) => value],
  ];

  function callsAtDepth(sibling) {
    const callback = vi.fn<any>(() => true);
    let codec = eg.tuple([declare(callback), eg.string]);
    let value = [1, sibling];
    for (const [wrapCodec, wrap] of [...wrappers, ...wrappers, ...wrappers]) {
      [codec, value] = [wrapCodec(codec), wrap(value)];
    }
    expect(codec.safeDecode(value).success).toBe(typeof sibling === 'string');
    return callback.mock.calls.length;
  }

  test('runs once for valid input and at most twice for invalid, however deep', () => {
    expect(callsAtDepth('valid')).toBe(1);
    expect(callsAtDepth(null)).toBeLessThanOrEqual(2);
  });

  test('has its exception passed on, and the next run is unharmed', () => {
    const codec = eg.array(eg.union([declare(explode), eg.int]).withFallback(0));
    expect(() => codec.decode([1])).toThrow('boom');
    expect(refusals(eg.array(eg.number), ['x', 'y'])).toEqual(['type 0', 'type 1']);
  });

  test('may run other codecs without disturbing this run', () => {
    const Other = eg.array(eg.union([eg.object({ a: t.string }), eg.object({ b: eg.string })]));
    const callback = () => refusals(Other, [{ a: 1 }, {}]).length > 0 && !Other.is([1]);
    const Row = eg.tuple([eg.string, declare(callback), t.string]);
    expect(refusals(Row, [0, 1, 2])).toEqual(['type 0', 'type 2']);
  });
});

test('a codec answers the same when it is hot', () => {
  const Row = eg.object({ id: eg.int, tags: eg.array(eg.string).optional });
  for (let run = 0; run < 500; run++) {
    expectAccepts(Row, { id: run });
    expect(refusals(Row, { id: run, tags: [run] })).toEqual(['type tags.0']);
  }
});
