import * as t from 'io-ts';
import {
  type Codec,
  DateFromISOString,
  eg,
  EnGardeAssertionError,
  mapFromObject,
  NumberFromString,
  typedArray,
} from 'util-en-garde';
import { JsonNumberText, parseJson, RawJson, stringifyJson } from 'util-en-garde/json';
import { describe, expect, test } from 'vitest';
import { thrownBy } from './outcomes.js';

describe('the written format', () => {
  const Everything = eg.object({
    id: eg.bigint,
    numbers: eg.array(eg.number),
    text: eg.string,
    at: DateFromISOString,
    counts: mapFromObject(typedArray(BigUint64Array)),
    price: JsonNumberText,
    raw: RawJson,
    absent: eg.string.optional,
  });
  const value = {
    id: -(2n ** 64n),
    numbers: [0.1, -0, 1e21, 5e-324],
    text: 'é"\n\ud800',
    at: new Date(0),
    counts: new Map([['a', new BigUint64Array([2n ** 64n - 1n])]]),
    price: '1.10',
    raw: '[ true ]',
  };
  // Files in this format exist, so this text must stay readable whatever is written later.
  const text =
    '{"id":-18446744073709551616,"numbers":[0.1,-0,1e+21,5e-324],"text":"é\\"\\n\\ud800",' +
    '"at":"1970-01-01T00:00:00.000Z","counts":{"a":[18446744073709551615]},"price":1.10,' +
    '"raw":[ true ]}';

  test('is what stringifyJson writes', () => {
    expect(stringifyJson(Everything, { ...value, absent: undefined })).toBe(text);
  });

  test('is what parseJson reads', () => {
    expect(parseJson(Everything, text)).toStrictEqual(value);
  });
});

describe('stringifyJson', () => {
  test.each([undefined, 0, 2, '\t'])(
    'lays out an indent of %j as JSON.stringify does',
    (indent) => {
      const value = { a: [1, { b: [] }, {}], c: { d: undefined }, at: new Date(0), '"': null };
      expect(stringifyJson(eg.unknown, value, { indent })).toBe(
        JSON.stringify(value, null, indent),
      );
    },
  );

  test.each([-1, 1.5, 11, 'x', '\n'])('refuses an indent of %j', (indent) => {
    expect(() => stringifyJson(eg.null, null, { indent })).toThrow(RangeError);
  });

  test('writes exact numbers inside a plain io-ts type', () => {
    const Plain = t.type({ id: t.bigint, price: JsonNumberText });
    expect(stringifyJson(Plain, { id: 1n, price: '1.0' })).toBe('{"id":1,"price":1.0}');
  });

  test.each([
    [NaN, 'NaN cannot be written as JSON'],
    [Infinity, 'Infinity cannot be written as JSON'],
    [-Infinity, '-Infinity cannot be written as JSON'],
    [undefined, 'undefined cannot be written as JSON'],
    [() => 1, 'function cannot be written as JSON'],
    [Symbol('secret'), 'symbol cannot be written as JSON'],
    [new Date(NaN), 'invalid Date cannot be written as JSON'],
    [new Map([[1, 2]]), 'Map cannot be written as JSON (use mapFromObject)'],
    [new Set([1]), 'Set cannot be written as JSON (use setFromArray)'],
    [new Float32Array(1), 'Float32Array cannot be written as JSON'],
    [Promise.resolve(), 'Promise cannot be written as JSON'],
  ])('refuses %o with its path', (value, message) => {
    const error = thrownBy(() => stringifyJson(eg.unknown, { list: [0, value] }));
    expect(error).toBeInstanceOf(EnGardeAssertionError);
    expect(error.issues).toMatchObject([{ path: ['list', 1], message }]);
    expect(() => stringifyJson(eg.unknown, value)).toThrow(message);
  });

  const Chain = eg.recursion('Chain', (self) =>
    eg.object({ at: DateFromISOString, next: self.optional }),
  );

  test.each([eg.unknown, Chain])('refuses a cycle with the path of one round', (codec) => {
    const first = { at: new Date(0), next: { at: new Date(0) } };
    first.next.next = first;
    expect(thrownBy(() => stringifyJson(codec, first)).issues).toMatchObject([
      { path: ['next', 'next'], message: 'cyclic: this value contains itself' },
    ]);
  });

  test('writes a value that appears twice without a cycle', () => {
    const shared = { a: 1 };
    expect(stringifyJson(eg.unknown, [shared, shared])).toBe('[{"a":1},{"a":1}]');
  });

  test('writes as deep as parseJson reads, and names the cause when the stack runs out', () => {
    const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
    expect(stringifyJson(eg.unknown, JSON.parse(nested(1000)))).toBe(nested(1000));
    expect(() => stringifyJson(eg.unknown, JSON.parse(nested(100_000)))).toThrow(
      'nested too deeply',
    );
  });
});

describe("a class's getters", () => {
  class Named {
    id = 1;
    get name() {
      return 'Ada';
    }
  }
  class Account extends Named {
    get password() {
      return 'hunter2';
    }
    get note() {
      return undefined;
    }
  }
  const Person = eg.object({ id: eg.number, name: eg.string, note: eg.string.optional });

  test('are written where the codec declares them, and nowhere else', () => {
    const account = new Account();
    expect(stringifyJson(Person, account)).toBe('{"id":1,"name":"Ada"}');
    expect(stringifyJson(eg.exact(Person), account)).toBe('{"id":1,"name":"Ada"}');
    const Nested = eg.object({ all: eg.array(Person.nullable), other: eg.unknown });
    expect(stringifyJson(Nested, { all: [null, account], other: { deep: account } })).toBe(
      '{"all":[null,{"id":1,"name":"Ada"}],"other":{"deep":{"id":1}}}',
    );
  });

  test('leave an instance that has none, or one that no codec describes, to its own keys', () => {
    const Plain = class {
      id = 1;
    };
    expect(stringifyJson(eg.unknown, new Plain())).toBe('{"id":1}');
    expect(RawJson.assertDecode(new Account())).toBe('{"id":1}');
  });

  test('are written once when the instance has the key too', () => {
    const renamed = Object.defineProperty(new Named(), 'name', { value: 'Bo', enumerable: true });
    expect(stringifyJson(Person, renamed)).toBe('{"id":1,"name":"Bo"}');
  });
});

test.each([
  ['an invalid Date', DateFromISOString, new Date(NaN)],
  ['NaN', NumberFromString, NaN],
])('%s that a conversion cannot encode is refused with its path', (_, item: t.Mixed, value) => {
  const error = thrownBy(() => stringifyJson(eg.object({ all: eg.array(item) }), { all: [value] }));
  expect(error).toBeInstanceOf(EnGardeAssertionError);
  expect(error).toMatchObject({ issues: [{ code: 'type', path: ['all', 0] }] });
});

test("what the user's own encode or toJSON throws is passed on", () => {
  const bug = new RangeError('bug');
  const raise = (): never => {
    throw bug;
  };
  const Broken = eg.convert(eg.string, eg.string, { decode: raise, encode: raise });
  expect(thrownBy(() => stringifyJson(Broken, ''))).toBe(bug);
  expect(thrownBy(() => stringifyJson(eg.unknown, { a: { toJSON: raise } }))).toBe(bug);
});

test('data beyond the depth limit is too deep, and not called cyclic', () => {
  const List: Codec<t.Mixed> = eg.lazy(() =>
    eg.object({ at: DateFromISOString, next: List.optional }),
  );
  const at = new Date(0);
  const Short = List.withLimits({ maxDepth: 1 });
  const error = thrownBy(() => stringifyJson(Short, { at, next: { at } }));
  expect(error).toMatchObject({ issues: [{ code: 'too_deep', path: ['next'] }] });
});

test.each([
  ['inherited', Object.create({ port: 80, secret: 1 })],
  ['not enumerable', Object.defineProperties({}, { port: { value: 80 }, secret: { value: 1 } })],
  ['a getter that is not enumerable', Object.defineProperty({}, 'port', { get: () => 80 })],
])('a declared key is written when it is %s', (_, config) => {
  const Config = eg.object({ port: eg.int });
  expect([Config.is(config), stringifyJson(Config, config)]).toEqual([true, '{"port":80}']);
  expect(stringifyJson(eg.unknown, config)).toBe('{}');
});
