import { expect, test } from 'vitest';
import { bundle } from '../../harness/bundle.js';
import { reportOf } from '../../harness/commands.js';
import { tourReport } from '../../harness/expectations.js';
import { copyFixture } from '../../harness/project.js';

const folder = copyFixture('tour');

test('only a browser bundle that imports compile holds new Function', async () => {
  const generatesCode = async (entry: string): Promise<boolean> =>
    (await bundle(folder, entry, 'browser')).code.includes('new Function(');
  expect(await generatesCode('page.mjs')).toBe(false);
  expect(await generatesCode('page-compile.mjs')).toBe(true);
});

test('a bundle holds one build of ours and of io-ts, whether imported or required', async () => {
  const { inputs } = await bundle(folder, 'mixed.mjs', 'browser');
  expect(inputs.filter((file) => file.includes('/dist/cjs/'))).toEqual([]);
  expect(inputs.filter((file) => file.includes('node_modules/io-ts/'))).toHaveLength(1);
});

test('a bundle for Node still compiles a hot codec', async () => {
  await bundle(folder, 'import.mjs', 'node');
  const { tour, later } = await reportOf(folder, ['node', 'bundles/import.mjs']);
  expect(tour).toEqual(tourReport);
  expect(later.runs).toBeGreaterThan(1000);
});
