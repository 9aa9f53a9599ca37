import { runInNewContext } from 'node:vm';
import { eg } from 'util-en-garde';
import { describe, expect, test } from 'vitest';
import { EPOCH, expectAccepts, expectRefuses, Instant, ISO, refusals } from '../codec/verdicts.js';

const Event = eg.object({ at: Instant });

describe('__proto__', () => {
  const input = () => JSON.parse(`{"__proto__":{"at":"${ISO}"},"at":"${ISO}"}`);
  const declared = { ['__proto__']: Event, at: Instant };

  test.each(
    Object.entries({
      'an unknown key': Event,
      'a field': eg.object(declared),
      'a field of a partial': eg.partial(declared),
      'a field of an exact object': eg.exact(eg.object(declared)),
      'a picked field': eg.pick(eg.object(declared), ['__proto__']),
      'an added field': eg.required(eg.extend(Event, declared)),
      'a key of a record': eg.record(eg.string, eg.union([Event, Instant])),
      'a key of an intersection': eg.intersection([Event, eg.object(declared)]),
    }),
  )('stays an own key as %s', (_, codec) => {
    const decoded = codec.assertDecode(input());
    for (const result of [decoded, codec.encode(decoded)]) {
      expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
      expect(Object.keys(result)).toEqual(['__proto__', 'at']);
    }
    expect(JSON.stringify(codec.encode(decoded))).toBe(JSON.stringify(input()));
  });

  test('is stripped like any other key', () => {
    expect(Object.keys(eg.exact(Event).assertDecode(input()))).toEqual(['at']);
  });

  test('is copied as a key of a default', () => {
    const result = eg.unknown.withDefault(input()).assertDecode(undefined);
    expect(Object.keys(result)).toEqual(['__proto__', 'at']);
  });
});

test.each(Object.getOwnPropertyNames(Object.prototype))('an inherited %s is absent', (key) => {
  for (const empty of [{}, new (class {})(), runInNewContext('({})')]) {
    expectAccepts(eg.object({ [key]: eg.string.optional }), empty);
    expect(refusals(eg.object({ [key]: eg.function }), empty)).toEqual([`missing ${key}`]);
    const filled = eg.object({ [key]: eg.number.withDefault(1) }).assertDecode(empty);
    expect(Object.entries(filled)).toEqual([[key, 1]]);
  }
});

test('a key that something added to Object.prototype is absent', () => {
  const Account = eg.object({ admin: eg.boolean });
  for (let run = 0; run < 200; run++) Account.decode({ admin: false });
  const prototype: any = Object.prototype;
  prototype.admin = true;
  let verdicts;
  try {
    verdicts = [Account.is({}), Account.safeDecode({}).success];
  } finally {
    delete prototype.admin;
  }
  expect(verdicts).toEqual([false, false]);
});

describe("a class's getters", () => {
  class Row {
    #id = 1;
    extra = true;
    get id() {
      return this.#id;
    }
    get at() {
      return ISO;
    }
  }
  const Id = eg.object({ id: eg.number });

  test('are present, and the instance comes back as it is', () => {
    expectAccepts(Id, new Row());
    expectRefuses(eg.object({ id: eg.string.optional }), new Row());
  });

  test.each([
    ['an object', eg.extend(Id, Event)],
    ['an exact object', eg.exact(eg.extend(Id, Event))],
    ['an intersection', eg.intersection([Id, Event])],
  ])('survive the copy that %s makes', (_, codec) => {
    expect(codec.assertDecode(new Row())).toMatchObject({ id: 1, at: EPOCH });
  });
});

test('an absent key stays absent and an undefined one stays present, both ways', () => {
  const Row = eg.object({ at: Instant, a: Instant.optional, b: Instant.optional, c: eg.unknown });
  for (const codec of [Row, eg.exact(Row), eg.partial(Row), eg.intersection([Row, Event])]) {
    const decoded = codec.assertDecode({ at: ISO, b: undefined });
    expect(decoded).toStrictEqual({ at: EPOCH, b: undefined });
    expect(codec.encode(decoded)).toStrictEqual({ at: ISO, b: undefined });
  }
});

test('only what changed is copied', () => {
  const Page = eg.object({ meta: eg.object({}), rows: eg.array(eg.partial({ at: Instant })) });
  const input = { meta: {}, rows: [{}, { at: ISO }] };
  const page = Page.assertDecode(input);
  expect(page.meta).toBe(input.meta);
  expect(page.rows[0]).toBe(input.rows[0]);
  expect(input.rows[1]).toEqual({ at: ISO });
});

test('a getter that runs the same codec does not hide a fault of its own object', () => {
  const Pair = eg.object({ a: eg.string, b: eg.string, c: eg.string });
  const valid = { a: '', b: '', c: '' };
  const reentering = (rest) => ({
    ...rest,
    get b() {
      return Pair.is(valid) ? '' : 1;
    },
  });
  for (let run = 0; run < 3; run++) {
    expect(refusals(Pair, reentering({ a: 1, c: '' }))).toEqual(['type a']);
    expect(refusals(Pair, reentering({ a: '' }))).toEqual(['missing c']);
  }
});
