import { expect, test } from 'vitest';
import { expectVerdicts, rootOf } from '../fixtures/modules.js';

test.each([
  [String.raw`^.$`, ['😀'], ['ab']],
  [String.raw`^[\w-.]+$`, ['a-b.c'], ['a b', ',']],
  [String.raw`^\p{L}\_\-\:.$`, ['é_-:😀'], ['p{L}_-:a']],
  [String.raw`^{\d{2}}]$`, ['{12}]'], ['12']],
  [String.raw`^[a\-z\@]$`, ['-', '@'], ['b']],
  [String.raw`^(?=a)*\01$`, ['\u0001'], ['1']],
  ['^a/b\n$', ['a/b\n'], ['a/b']],
])('%s is enforced', (pattern, valid, invalid) => {
  const { codec, warnings } = rootOf({ type: 'string', pattern });
  expect(warnings).toEqual([]);
  expectVerdicts(codec, valid, invalid);
});

test.each([
  String.raw`\Aa\z`,
  '(?i)a',
  '^[[:alpha:]]$',
  '^[a-z&&[^a]]$',
  String.raw`\p{Alnum}`,
  'a++',
  '(',
])('%s would mean something else in JavaScript, so it warns and accepts', (pattern) => {
  const { codec, warnings } = rootOf({ type: 'string', pattern });
  expect(warnings).toHaveLength(1);
  expect(codec.is('b')).toBe(true);
});

test('without a pattern of patternProperties, no key counts as additional', () => {
  const { codec } = rootOf({ patternProperties: { '(?i)a': true }, additionalProperties: false });
  expect(codec.is({ A: 1 })).toBe(true);
});
