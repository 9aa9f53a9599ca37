import Decimal from 'decimal.js';
import * as t from 'io-ts';
import { Codec, eg, isRight } from 'util-en-garde';
import {
  JsonNumberText,
  parseJson,
  RawJson,
  safeParseJson,
  stringifyJson,
} from 'util-en-garde/json';
import { describe, expect, test } from 'vitest';
import { issuesOf, thrownBy } from './outcomes.js';

const Money = eg.convert(JsonNumberText, eg.instanceof(Decimal), {
  decode: (text, fail) => (text.startsWith('-') ? fail('is negative') : new Decimal(text)),
  encode: (amount) => amount.toString(),
});

describe('JsonNumberText', () => {
  test.each(['0', '-0', '19.990', '1E+2', '0.1234567890123456789012', '1e400'])(
    'reads and writes %s as it is',
    (text) => {
      expect(parseJson(JsonNumberText, ` ${text}\n`)).toBe(text);
      expect(parseJson(eg.union([new Codec(JsonNumberText), eg.unknown]), text)).toBe(text);
      expect(stringifyJson(JsonNumberText, text)).toBe(text);
    },
  );

  test('makes a decimal type with decimal.js', () => {
    const Order = eg.object({ total: Money });
    const text = '{"total":12345678901234567.891}';
    expect(parseJson(Order, text).total.toFixed()).toBe('12345678901234567.891');
    expect(stringifyJson(Order, parseJson(Order, text))).toBe(text);
  });

  test.each(['"1"', 'null', '{"text":"1","holds":"number"}', '[1]'])('refuses %s', (text) => {
    expect(issuesOf(JsonNumberText, text)).toMatchObject([
      { code: 'type', expected: 'JSON number' },
    ]);
  });

  test.each(['', 'NaN', '01', '1.', ' 1', '1\n', '0x10', '1,"admin":true', 1])(
    'refuses to write %j',
    (text) => {
      const error = thrownBy(() => stringifyJson(eg.object({ n: JsonNumberText }), { n: text }));
      expect(error.issues).toMatchObject([
        { path: ['n'], message: 'expected the text of a JSON number' },
      ]);
      expect(JsonNumberText.is(text)).toBe(false);
    },
  );

  test('is not mistaken for an object by another member of a union', () => {
    expect(parseJson(eg.union([eg.object({}), JsonNumberText]), '1.0')).toBe('1.0');
  });

  test('says so when the text is out of reach, and does not round', () => {
    expect(issuesOf(t.type({ n: JsonNumberText }), '{"n":1.10}')).toMatchObject([
      { path: ['n'], message: expect.stringContaining('inside a plain io-ts type') },
    ]);
  });
});

describe('RawJson', () => {
  test.each(['null', '"\\u0041"', '1.0', '[ 1.0 ,\r\n"]" ]', '{"a":1,"a":9007199254740993}'])(
    'reads and writes %j as it is',
    (raw) => {
      const text = `{"raw":${raw},"n":1}`;
      const Envelope = eg.object({ raw: RawJson, n: eg.number });
      expect(parseJson(Envelope, text)).toEqual({ raw, n: 1 });
      expect(stringifyJson(Envelope, { raw, n: 1 })).toBe(text);
      expect(parseJson(eg.union([RawJson, eg.unknown]), ` ${raw} `)).toBe(raw);
    },
  );

  test('is required unless it is optional', () => {
    expect(issuesOf(eg.object({ raw: RawJson }), '{}')).toMatchObject([{ code: 'missing' }]);
    expect(parseJson(eg.object({ raw: RawJson.optional }), '{}')).toStrictEqual({});
  });

  test('catches what the earlier members of a union refuse', () => {
    const Known = eg.object({ id: eg.bigint });
    const Items = eg.array(eg.union([eg.null, Known, RawJson]));
    expect(parseJson(Items, '[null,{"id":1},{"id": 1.50}]')).toEqual([
      null,
      { id: 1n },
      '{"id": 1.50}',
    ]);
  });

  test('never writes into a prototype by way of a duplicate key', () => {
    const Deep = eg.record(eg.string, eg.record(eg.string, eg.record(eg.string, RawJson)));
    expect(parseJson(Deep, '{"a":{"__proto__":{"toString":1}},"a":{}}')).toEqual({ a: {} });
    expect(Object.prototype.toString).toBeTypeOf('function');
  });

  test.each(['', '{', '1,2', '1} , {"a":1', '\ufeff1'])('refuses to write %j', (text) => {
    expect(() => stringifyJson(eg.array(RawJson), [text])).toThrow(
      '[0]: expected the text of a JSON value',
    );
  });
});

describe('source text stays out of sight', () => {
  test('in issues and errors', () => {
    const result = safeParseJson(eg.object({ a: Money, b: RawJson }), '{"a":-1.50,"b":[1]}');
    expect(result.issues).toMatchObject([{ received: 'number', message: 'is negative' }]);
    expect(result.issues[0].value).toBe(-1.5);
    expect(result.errors[0].context.map(({ actual }) => actual)).toStrictEqual([
      { a: -1.5, b: [1] },
      -1.5,
    ]);
  });

  test('in the context of a plain io-ts type', () => {
    const Holder = new t.Type(
      'Holder',
      t.unknown.is,
      (_, [root]) => t.success(root.actual),
      String,
    );
    const { holder } = parseJson(eg.object({ n: JsonNumberText, holder: Holder }), '{"n":1.0}');
    expect(holder).toStrictEqual({ n: 1 });
  });

  test('in a key that one member of an intersection converts away and another hands on', () => {
    const Renamed = eg.convert(eg.object({ n: JsonNumberText }), eg.unknown, {
      decode: ({ n }) => ({ digits: n }),
      encode: () => ({ n: '0' }),
    });
    const both = parseJson(eg.intersection([Renamed, eg.object({})]), '{"n":1.0}');
    expect(both).toStrictEqual({ digits: '1.0', n: 1 });
  });

  test('in the issues of a dropped row', () => {
    const dropped: unknown[] = [];
    parseJson(
      eg.lenientArray(Money, ([issue]) => dropped.push(issue.value)),
      '[-1.0]',
    );
    expect(dropped).toStrictEqual([-1]);
  });
});

describe('without a text', () => {
  test('decode gives the text that stringifyJson would write', () => {
    expect(JsonNumberText.assertDecode(1.5)).toBe('1.5');
    expect(JsonNumberText.assertDecode(2n ** 64n)).toBe('18446744073709551616');
    expect(RawJson.assertDecode({ a: [1n] })).toBe('{"a":[1]}');
    expect(isRight(JsonNumberText.decode(NaN))).toBe(false);
    expect(isRight(RawJson.decode([NaN]))).toBe(false);
  });

  test('decode undoes encode', () => {
    expect(JsonNumberText.assertDecode(JsonNumberText.encode('1.10'))).toBe('1.10');
    expect(RawJson.assertDecode(RawJson.encode('[ 1 ]'))).toBe('[ 1 ]');
  });

  test('JSON.stringify writes an encoded value, or throws rather than round it', () => {
    expect(JSON.stringify([JsonNumberText.encode('1.10')])).toBe('[1.1]');
    expect(JSON.stringify(RawJson.encode('["\\"9007199254740993"]'))).toBe(
      '["\\"9007199254740993"]',
    );
    expect(() => JSON.stringify(RawJson.encode('[9007199254740993]'))).toThrow('Use stringifyJson');
    expect(() => JSON.stringify(JsonNumberText.encode('"x"'))).toThrow(TypeError);
  });
});

test('a literal or a Set beside an exact number in a union takes nothing from it', () => {
  const Ids = eg.union([eg.literal('none'), eg.set(eg.string), eg.array(JsonNumberText)]);
  expect(parseJson(Ids, '[1.50]')).toEqual(['1.50']);
  expect(parseJson(Ids, '"none"')).toBe('none');
});

test('a definition that begins with itself, after a member that matches, is read exactly', () => {
  const Ids: any = eg.lazy(() => eg.union([eg.array(JsonNumberText), Ids]));
  expect(parseJson(Ids, '[1.50]')).toEqual(['1.50']);
});

test.each([JsonNumberText, RawJson])(
  'checkFields sees parsed values in an invalid field: $name',
  (source) => {
    const seen = [];
    const Order = eg
      .object({ id: source, line: eg.object({ price: source, name: eg.string }) })
      .checkFields(['id'], (order) => void seen.push(structuredClone(order)));
    expect(issuesOf(Order, '{"id":1.0,"line":{"price":2.50}}')).toHaveLength(1);
    expect(seen).toEqual([{ id: '1.0', line: { price: 2.5 } }]);
  },
);
