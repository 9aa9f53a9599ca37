import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { eg } from 'util-en-garde';
import { parseJson } from 'util-en-garde/json';
import { describe, expect, test } from 'vitest';
import { issuesOf, thrownBy } from '../outcomes.js';

const Row = eg.object({ id: eg.bigint, name: eg.string });
const text = '{\n"name": "Zoë 😀 \ufffd\ufeff",\n"id": 9007199254740993\n}';
const row = { id: 9007199254740993n, name: 'Zoë 😀 \ufffd\ufeff' };

const utf16le = (source) => Buffer.from(source, 'utf16le');
const errorOf = (bytes) => thrownBy(() => parseJson(eg.unknown, bytes));

describe.each([
  ['a string', (source) => source],
  ['UTF-8', (source) => Buffer.from(source)],
  ['UTF-16LE', utf16le],
  ['UTF-16BE', (source) => utf16le(source).swap16()],
])('%s', (_, save) => {
  test.each(['', '\ufeff'])('with the mark %j reads as a clean file does', (mark) => {
    for (const ending of ['\n', '\r\n', '\r']) {
      expect(parseJson(Row, save(mark + text.replaceAll('\n', ending)))).toEqual(row);
    }
    expect(parseJson(eg.number, save(`${mark}7`))).toBe(7);
    expect(issuesOf(eg.array(eg.string), save(`${mark}[1]`))).toMatchObject([{ column: 2 }]);
    expect(errorOf(save(mark)).reason).toBe('empty');
  });
});

test('an ArrayBuffer, a part of a buffer and the bytes of another realm are all read', () => {
  expect(parseJson(Row, new TextEncoder().encode(text).buffer)).toEqual(row);
  expect(parseJson(eg.number, Buffer.from('x12y').subarray(1, 3))).toBe(12);
  expect(parseJson(eg.number, runInNewContext('new Uint8Array([49])'))).toBe(1);
  expect(parseJson(eg.number, runInNewContext('new Uint8Array([49]).buffer'))).toBe(1);
});

test('bytes in a legacy code page are refused at the first one, past a real U+FFFD', () => {
  const bytes = Buffer.concat([
    Buffer.from('\ufeff["\ufffdé",\n"caf'),
    Buffer.from('é"]', 'latin1'),
  ]);
  expect(errorOf(bytes)).toMatchObject({
    reason: 'encoding',
    line: 2,
    column: 5,
    message: expect.stringContaining('not valid UTF-8, from byte 17'),
  });
  expect(parseJson(Row, Buffer.from(text))).toEqual(row);
});

test.each([
  ['an overlong form', [0x22, 0xc0, 0xaf, 0x22], 'not valid UTF-8'],
  ['a surrogate in UTF-8', [0x22, 0xed, 0xa0, 0x80, 0x22], 'not valid UTF-8'],
  ['half a pair in UTF-16', utf16le('"\ud800"'), 'not valid UTF-16LE'],
  ['UTF-32LE', [0xff, 0xfe, 0, 0, 0x31, 0, 0, 0], 'UTF-32'],
  ['UTF-32BE', [0, 0, 0, 0x31], 'UTF-32'],
  ['gzip', gzipSync('{}'), 'gzip'],
])('%s is refused by name', (_, bytes, words) => {
  expect(errorOf(Uint8Array.from(bytes))).toMatchObject({
    reason: 'encoding',
    message: expect.stringContaining(words),
  });
});

test('bytes that end inside a character are cut off', () => {
  expect(errorOf(Buffer.from('"😀').subarray(0, -1)).reason).toBe('truncated');
  expect(errorOf(utf16le('"abc').subarray(0, -1)).reason).toBe('truncated');
});
