import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { packageFolder } from './project.js';

function bundle(source) {
  const options = {
    absWorkingDir: packageFolder,
    bundle: true,
    minify: true,
    format: 'esm',
  } as const;
  return buildSync({ ...options, ...source, write: false }).outputFiles[0].text;
}

const bundleCode = (contents) => bundle({ stdin: { contents, resolveDir: packageFolder } });

test('the example bundles to at most 2,550 bytes, minified and gzipped', () => {
  const code = bundle({ entryPoints: ['test/fixtures/people.ts'] });
  expect(code).toContain('ShapeError');
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(2550);
});

test('what is not imported stays out of the bundle', () => {
  expect(bundleCode(`export { assertShape } from 'en-garde-guards'`)).not.toContain(
    'oneOfLiterals',
  );
  expect(bundleCode(`export { eg } from 'en-garde-guards'`)).not.toContain('ShapeError');
});
