import * as ioTsTypes from 'io-ts-types';
import {
  DateFromISOString,
  DateFromUnixTime,
  eg,
  IntFromString,
  maxLength,
  t,
  URLFromString,
} from 'util-en-garde';
import { JsonNumberText, RawJson } from 'util-en-garde/json';
import { toSearchParams } from 'util-en-garde/strings';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { faults, field, formOf, issuesOf, read } from './outcomes.js';

const refused = (words = '') => ({ refused: expect.stringContaining(words) });

describe('numbers', () => {
  test.each([
    ['2', 2],
    [' 2\t\r\n', 2],
    ['+2', 2],
    ['007', 7],
    ['-0', -0],
    ['.5', 0.5],
    ['-1.25', -1.25],
    ['1e3', 1000],
    ['0.1000000000000000055', 0.1],
    ['9007199254740992', 2 ** 53],
    ['123456789012345680000', 123456789012345680000],
    ['6.02e23', 6.02e23],
  ])('%j is %d', (text, value) => expect(field(eg.number, text)).toBe(value));

  test.each(['x', '1x', '0x10', '1_000', '1 000', 'NaN', 'Infinity', '1e999', '1e-999', '٣', '-'])(
    '%j is an issue',
    (text) => {
      for (const codec of [eg.number, eg.finite, eg.int, eg.bigint, eg.literals(0, 1, 16)])
        expect(field(codec, text)).toEqual(refused());
    },
  );

  test.each(['1,5', '1,000', '-1,000.5', '1.000,5', ' 1,5 '])('%j names the comma', (text) => {
    const codecs = [eg.number, eg.int.optional, eg.bigint, eg.literal(15), eg.literals(1, 1000)];
    for (const codec of [...codecs, eg.union([eg.boolean, eg.int]), DateFromUnixTime])
      expect(field(codec, text)).toEqual(refused('comma'));
  });

  test('nothing is rounded to a whole number', () => {
    expect(field(eg.int, '2.0')).toBe(2);
    expect(field(eg.int, '1.5')).toEqual(refused());
    expect(field(eg.int, '1.00000000000000000001')).toEqual(refused('exactly'));
    expect(field(eg.number, '9007199254740993')).toEqual(refused('exactly'));
    expect(field(eg.bigint, ' 9007199254740993 ')).toBe(9007199254740993n);
    expect(field(eg.union([eg.number, eg.bigint]), '9007199254740993')).toBe(9007199254740993n);
  });

  test('a literal or an enum is the first that the text spells', () => {
    expect(field(eg.enum({ Low: 0, 0: 'Low', High: 1, 1: 'High' }), ' 1')).toBe(1);
    expect(['1', 'on'].map((text) => field(eg.literals(true, 1, '1'), text))).toEqual([true, true]);
    expect(field(eg.literals('1', 1), '1')).toBe('1');
    expect(field(eg.literals(1, '1,5'), '1,5')).toBe('1,5');
    expect(issuesOf(eg.object({ a: eg.literals(1, 'all') }), 'a=2')).toMatchObject([
      { code: 'literal', path: ['a'], details: { values: [1, 'all'] } },
    ]);
  });

  test('the codecs for JSON text get it exactly', () => {
    const Price = eg.object({ price: JsonNumberText, raw: RawJson });
    const value = { price: '19.990', raw: '[1.0, "a"]' };
    expect(read(Price, toSearchParams(Price, value))).toEqual(value);
    expect(faults(Price, 'price=x&raw={')).toHaveLength(2);
  });
});

test('a boolean has four spellings, in any letter case', () => {
  for (const text of ['true', 'ON', 'Yes', '1', ' on ']) expect(field(eg.boolean, text)).toBe(true);
  for (const text of ['FALSE', 'off', 'no', '0']) expect(field(eg.boolean, text)).toBe(false);
  for (const text of ['2', 'y', 'null', 'yeſ']) expect(field(eg.boolean, text)).toEqual(refused());
  expect([field(eg.literal(true), 'on'), field(eg.literal(true), 'off')]).toEqual([
    true,
    refused(),
  ]);
});

test('a string is never trimmed', () => {
  expect([field(eg.string, ' a '), field(eg.string, '  ')]).toEqual([' a ', '  ']);
  expect(field(eg.literals('a', 'b'), ' a')).toEqual(refused());
});

test.each(['2024-01-31', '2024-01-31T09:30+01:00', '2024-02-30', '2024-01-31T09:30', '1'])(
  'a date reads %j as DateFromISOString does',
  (text) => {
    for (const codec of [eg.date, eg.instanceof(Date)])
      expect(field(codec, ` ${text} `)).toEqual(field(DateFromISOString, text));
  },
);

test('a conversion gets its wire side, and one from a string gets the string', () => {
  expect(field(DateFromUnixTime, ' 60 ')).toEqual(new Date(60_000));
  expect(field(URLFromString, 'https://example.com/').href).toBe('https://example.com/');
  expect([field(IntFromString, '1'), field(IntFromString, ' 1')]).toEqual([1, refused()]);
  expect(field(eg.string.check(maxLength(2)).pipe(IntFromString), '12')).toBe(12);
  const Sum = eg.convert(eg.object({ x: eg.int, y: eg.int }), eg.int, {
    decode: ({ x, y }) => x + y,
    encode: (x) => ({ x, y: 0 }),
  });
  expect(field(Sum, { x: '1', y: '2' })).toBe(3);
});

test('a codec that does not say what it wants gets what was submitted', () => {
  expect(field(ioTsTypes.NumberFromString, '1')).toBe(1);
  expect(field(eg.fromStandard(z.coerce.number()), '1')).toBe(1);
  expect(read(eg.record(eg.string, eg.unknown), 'a=1&b=1&b=2&c[]=1&d.e=1&f[4]=1&g=')).toEqual({
    a: '1',
    b: ['1', '2'],
    c: ['1'],
    d: { e: '1' },
    f: ['1'],
  });
});

test("io-ts's own types are read by their structure", () => {
  const Plain = t.type({ n: t.number, tags: t.array(t.boolean), size: t.keyof({ s: 0, m: 0 }) });
  expect(read(Plain, 'n=1&tags=on&size=m&other=1')).toEqual({ n: 1, tags: [true], size: 'm' });
});

describe('a single value', () => {
  const singles = [eg.string, eg.int, eg.boolean.optional, eg.literals('1', '2'), IntFromString];

  test('sent twice is an issue, unless the other is empty', () => {
    for (const a of singles) {
      expect(issuesOf(eg.object({ a }), 'a=1&a=1')).toMatchObject([
        { path: ['a'], message: 'must be sent only once', received: 'array', value: ['1', '1'] },
      ]);
      expect(read(eg.object({ a }), 'a=&a=1')).toEqual(read(eg.object({ a }), { a: ['1'] }));
    }
  });

  test('with names below it is an issue', () => {
    for (const a of singles)
      for (const input of ['a[gt]=1', 'a=1&a.b=1', { a: { b: '1' } }])
        expect(faults(eg.object({ a }), input)).toEqual([['type', 'a']]);
  });

  test('that is not text is an issue', () => {
    for (const a of [1, true, new Date(0), () => {}, new File(['1'], 'a')])
      expect(faults(eg.object({ a: eg.int }), { a })).toEqual([['type', 'a']]);
  });
});

describe('an upload', () => {
  const file = new File(['hello'], 'hello.txt');
  const unchosen = new File([], '', { type: 'application/octet-stream' });
  const Upload = eg.object({ one: eg.instanceof(File), many: eg.array(eg.instanceof(Blob)) });

  test('comes as it is, even with no bytes', () => {
    const empty = new File([], 'empty.txt');
    const { one, many } = read(Upload, formOf(['one', empty], ['many', file], ['many', file]));
    expect([one, ...many].map(({ name }) => name)).toEqual(['empty.txt', file.name, file.name]);
  });

  test('is absent where the input was left empty', () => {
    const form = formOf(['one', unchosen], ['many', unchosen]);
    expect(faults(Upload, form)).toEqual([['missing', 'one']]);
    expect(read(eg.partial(Upload.props), form)).toStrictEqual({});
  });

  test('is not text, and text is not one', () => {
    expect(faults(Upload, 'one=hello.txt')).toEqual([['type', 'one']]);
    expect(field(eg.string, file)).toEqual(refused('received File'));
  });
});
