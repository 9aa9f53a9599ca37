import { expect, test } from 'vitest';
import { run } from '../../harness/commands.js';
import { tourReport } from '../../harness/expectations.js';
import { tool } from '../../harness/paths.js';
import { copyFixture, writeJson } from '../../harness/project.js';

test.each([
  { file: 'require.jest.cjs', flags: [] },
  { file: 'import.jest.mjs', flags: ['--experimental-vm-modules'] },
])('Jest passes $file with no mapping or transform of its own', async ({ file, flags }) => {
  const folder = copyFixture('tour');
  writeJson(folder, 'expected.json', tourReport);
  writeJson(folder, 'jest.config.json', { testRegex: file, cacheDirectory: '<rootDir>/cache' });
  const { stdout } = await run(folder, ['node', ...flags, tool('jest/bin/jest.js'), '--json']);
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
});
