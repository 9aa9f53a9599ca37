import { expect, test } from 'vitest';
import { checkLinks } from '../../src/pages/links.js';

const check = (text: string) => checkLinks({ path: 'docs/page.md', text });

test('files, headings and other hosts pass', () => {
  const links =
    '[a](../LICENSE) [b](codecs.md#types) [c](#egobject-and-t) [d](https://example.com)';
  expect(check(`## \`eg.object\` and \`t\`\n\n${links}`)).toEqual([]);
});

test('a missing file or heading fails at its line, also in a table or a list', () => {
  const text = '[a](gone.md)\n\n| x |\n| - |\n| [b](codecs.md#gone) |\n\n- one\n- ![c](#gone)';
  expect(check(text)).toEqual([
    'docs/page.md:1: there is no docs/gone.md',
    'docs/page.md:5: docs/codecs.md has no heading #gone',
    'docs/page.md:8: docs/page.md has no heading #gone',
  ]);
});

test('code is not a link', () => {
  expect(check('`[a](gone.md)`\n\n```ts\nlist[0](gone);\n```')).toEqual([]);
});
