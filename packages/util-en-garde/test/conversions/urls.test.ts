import { URLFromString } from 'util-en-garde';
import { expect, test } from 'vitest';
import { accepted } from '../checks/verdicts.js';

test.each([
  ['HTTPS://Example.com:443/a/../b', 'https://example.com/b'],
  ['https://münchen.example/a b', 'https://xn--mnchen-3ya.example/a%20b'],
  ['data:text/plain,a b', 'data:text/plain,a b'],
])('%s is written as %s, which reads back', (text, href) => {
  expect(URLFromString.encode(URLFromString.assertDecode(text))).toBe(href);
  expect(URLFromString.assertDecode(href)).toEqual(new URL(text));
});

test('relative URLs, and characters that the parser would drop, are refused', () => {
  const texts = [
    '',
    '/a',
    'example.com',
    ' https://example.com',
    'https://example.com/ ',
    'java\nscript:1',
  ];
  expect(accepted(URLFromString, texts)).toEqual([]);
});

test('a host of over 1,000 characters is neither read nor written', () => {
  const long = `https://${'a'.repeat(1001)}`;
  const longAsPunycode = `https://${'é.'.repeat(400)}example`;
  expect(accepted(URLFromString, [long, longAsPunycode])).toEqual([]);
  expect(() => URLFromString.encode(new URL(long))).toThrow('Cannot encode a URL');
});

test('is accepts a URL and not its text', () => {
  expect([new URL('https://example.com'), 'https://example.com'].map(URLFromString.is)).toEqual([
    true,
    false,
  ]);
});
