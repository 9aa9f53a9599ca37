import { expect, test } from 'vitest';
import { examplesOf } from '../src/pages/blocks.js';
import { checkCode } from '../src/pages/code.js';
import { checkLinks } from '../src/pages/links.js';
import { readPages } from '../src/pages/page.js';

const pages = readPages();

test('every code block compiles, runs, and gives what its page shows', () => {
  expect(pages.flatMap(examplesOf).length).toBeGreaterThan(100);
  expect(checkCode(pages)).toEqual([]);
});

test('every relative link leads to a file and a heading that exist', () => {
  expect(pages.flatMap(checkLinks)).toEqual([]);
});
