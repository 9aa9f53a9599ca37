import fc from 'fast-check';
import { BytesFromBase64 } from 'util-en-garde';
import { expect, test } from 'vitest';
import { accepted } from '../checks/verdicts.js';

test('the test vectors of RFC 4648 go both ways', () => {
  const texts = ['', 'Zg==', 'Zm8=', 'Zm9v', 'Zm9vYg==', 'Zm9vYmE=', 'Zm9vYmFy'];
  const bytes = texts.map((_, length) => new TextEncoder().encode('foobar'.slice(0, length)));
  expect(texts.map(BytesFromBase64.assertDecode)).toEqual(bytes);
  expect(bytes.map(BytesFromBase64.encode)).toEqual(texts);
});

test('it accepts exactly the texts that Buffer would write', () => {
  const unit = fc.constantFrom(...'AAQgwEZ8+/==-_ \n'.split(''));
  const texts = fc.sample(fc.string({ unit, maxLength: 8 }), { seed: 7, numRuns: 10_000 });
  const canonical = texts.filter((text) => Buffer.from(text, 'base64').toString('base64') === text);
  expect(accepted(BytesFromBase64, texts)).toEqual(canonical);
  expect(canonical.some((text) => text.endsWith('=='))).toBe(true);
});

test('megabytes go both ways', () => {
  const bytes = Buffer.alloc(
    3_000_001,
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
  );
  const text = BytesFromBase64.encode(bytes);
  expect(text === bytes.toString('base64')).toBe(true);
  expect(bytes.equals(BytesFromBase64.assertDecode(text))).toBe(true);
});

test('a view is written without the rest of its buffer', () => {
  expect(BytesFromBase64.encode(new Uint8Array([0, 104, 105, 0]).subarray(1, 3))).toBe('aGk=');
});

test('is accepts a Uint8Array and a Buffer only', () => {
  const values = [new Uint8Array(1), Buffer.alloc(1), new Int8Array(1), [0], 'AA=='];
  expect(values.map(BytesFromBase64.is)).toEqual([true, true, false, false, false]);
});
