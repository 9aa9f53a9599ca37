import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { createProject, node, packageFolder, workspaceFolder } from './project.js';

const tsc = join(workspaceFolder, 'node_modules/typescript/bin/tsc');
const example = readFileSync(join(packageFolder, 'test/fixtures/people.ts'), 'utf8');

const imports = `import eg, { assertShape, eg as named, ShapeError } from 'en-garde-guards';`;
const requires = `const { default: eg, assertShape, eg: named, ShapeError } = require('en-garde-guards');`;
const program = `
  try {
    assertShape(eg.array(eg.string))([1]);
  } catch (error) {
    if (error instanceof ShapeError && eg === named) console.log(error.message);
  }`;
const printed = { status: 0, output: '[0]: expected string, received number' };
const silent = { status: 0, output: '' };

test.each([
  ['main.mjs', imports],
  ['main.cjs', requires],
])('%s runs in plain Node, with code generation forbidden', (file, head) => {
  const folder = createProject({ [file]: head + program });
  expect(node(folder, '--disallow-code-generation-from-strings', file)).toEqual(printed);
});

test('import and require share one copy of every export', () => {
  const folder = createProject({
    'main.mjs': `
      import { deepStrictEqual } from 'node:assert';
      import { createRequire } from 'node:module';
      import * as imported from 'en-garde-guards';
      deepStrictEqual({ ...imported }, { ...createRequire(import.meta.url)('en-garde-guards') });`,
  });
  expect(node(folder, 'main.mjs')).toEqual(silent);
});

test.each(['m', 'c'])('a .%sts file compiles with node16 resolution, and runs', (format) => {
  const files = { [`main.${format}ts`]: imports + program, [`people.${format}ts`]: example };
  const folder = createProject(files);
  expect(node(folder, tsc, '--strict', '--module', 'node16', ...Object.keys(files))).toEqual(
    silent,
  );
  expect(node(folder, `main.${format}js`)).toEqual(printed);
});

test('a file compiles with bundler resolution, and runs once bundled', () => {
  const folder = createProject({ 'main.ts': imports + program, 'people.ts': example });
  const options = ['--strict', '--module', 'es2022', '--moduleResolution', 'bundler'];
  expect(node(folder, tsc, ...options, 'main.ts', 'people.ts')).toEqual(silent);
  buildSync({ absWorkingDir: folder, entryPoints: ['main.js'], bundle: true, outfile: 'out.js' });
  expect(node(folder, 'out.js')).toEqual(printed);
});

test('the compiler shows an object guard as a plain object, in the declared order', () => {
  const folder = createProject({
    'main.mts': `${imports} export const guard = eg.object({ b: eg.string.optional, a: eg.object({ c: eg.null }) });`,
  });
  expect(node(folder, tsc, '--strict', '--module', 'node16', '--declaration', 'main.mts')).toEqual(
    silent,
  );
  expect(readFileSync(join(folder, 'main.d.mts'), 'utf8').replace(/\s+/g, ' ')).toContain(
    'import("en-garde-guards").Guard<{ b?: string | undefined; a: { c: null; }; }>',
  );
});
