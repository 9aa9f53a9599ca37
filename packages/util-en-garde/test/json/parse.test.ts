import * as t from 'io-ts';
import { eg, EnGardeAssertionError, mapFromObject, toIssues, typedArray } from 'util-en-garde';
import { JsonSyntaxError, parseJson, safeParseJson } from 'util-en-garde/json';
import { describe, expect, test, vi } from 'vitest';
import { issuesOf, thrownBy } from './outcomes.js';

describe('parseJson', () => {
  test('decodes what it parses', () => {
    const digits = '12345678901234567890123456789012345678901234567890';
    expect(parseJson(eg.bigint, digits)).toBe(BigInt(digits));
    expect(parseJson(typedArray(Float32Array), '[1,2,3]')).toEqual(new Float32Array([1, 2, 3]));
    expect(
      parseJson(mapFromObject(eg.object({ name: eg.string })), '{"001":{"name":"Bob"}}'),
    ).toEqual(new Map([['001', { name: 'Bob' }]]));
    expect(() => parseJson(eg.string, '123')).toThrow(EnGardeAssertionError);
  });

  test('takes a plain io-ts type', () => {
    expect(parseJson(t.type({ a: t.number }), '{"a":1}')).toEqual({ a: 1 });
  });

  test.each([[{ a: 1 }], [undefined], [null], [5], [new Uint16Array(1)]])(
    'refuses %o as input, which is not text',
    (input) => {
      expect(() => parseJson(eg.unknown, input)).toThrow(/^Expected a string, Uint8Array or Arr/);
      expect(() => safeParseJson(eg.unknown, input)).toThrow(TypeError);
    },
  );

  test.each([{ maxDepth: 0 }, { maxDigits: -1 }, { maxDepth: NaN }])('refuses %o', (options) => {
    expect(() => parseJson(eg.unknown, '1', options)).toThrow(RangeError);
  });

  test('lets a conversion parse a text of its own', () => {
    const Inner = eg.convert(eg.string, eg.bigint, {
      decode: (text) => parseJson(eg.bigint, text),
      encode: String,
    });
    const Outer = eg.tuple([Inner, eg.union([eg.int, eg.bigint])]);
    expect(parseJson(Outer, '["9007199254740993",9007199254740995]')).toEqual([
      9007199254740993n,
      9007199254740995n,
    ]);
  });
});

describe('safeParseJson', () => {
  test('returns what safeDecode returns', () => {
    const Codec = eg.object({ a: eg.number, b: eg.string });
    expect(safeParseJson(Codec, '{"a":1,"b":""}')).toEqual(Codec.safeDecode({ a: 1, b: '' }));
    const failed = safeParseJson(Codec, '{"a":"secret"}');
    const expected = Codec.safeDecode({ a: 'secret' });
    expect(Object.keys(failed)).toEqual(Object.keys(expected));
    expect(failed.issues).toMatchObject(expected.issues);
    expect(failed.errors).toEqual(expected.errors);
    expect(JSON.stringify(failed)).not.toContain('secret');
  });

  test('reports malformed text as one syntax issue', () => {
    const result = safeParseJson(eg.unknown, '{\n "secret": 1,\n}');
    expect(result.issues).toMatchObject([
      {
        code: 'syntax',
        path: [],
        message: 'JSON does not allow a trailing comma',
        line: 2,
        column: 13,
      },
    ]);
    expect(toIssues(result.errors)).toEqual(result.issues);
    expect(JSON.stringify(result)).not.toContain('secret');
  });

  test("passes on what a user's callback throws, a JsonSyntaxError of another text too", () => {
    const decode = vi.fn<(text: string) => unknown>((text) => parseJson(eg.unknown, text));
    const Nested = eg.convert(eg.string, eg.unknown, { decode, encode: String });
    expect(thrownBy(() => safeParseJson(Nested, '"{"'))).toBeInstanceOf(JsonSyntaxError);
    expect(issuesOf(Nested, '{')[0].code).toBe('syntax');
    expect(decode).toHaveBeenCalledOnce();
  });
});
