import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { attempt, run } from '../harness/commands.js';
import {
  allPackageNames,
  checkout,
  GENERATOR,
  packageNames,
  tarballOf,
  tool,
} from '../harness/paths.js';

const out = join(checkout, 'out');

test('npm run pack writes one tarball for each package', () => {
  const expected = allPackageNames.map((name) => basename(tarballOf(name)));
  expect(new Set(readdirSync(out))).toEqual(new Set(expected));
});

describe.each(allPackageNames)('%s', (name) => {
  const tarball = tarballOf(name);

  test('holds its README, the licence and the build, and nothing else', async () => {
    const files = (await run(out, ['tar', '-tzf', tarball])).stdout.trim().split('\n');
    const topLevel = new Set(files.map((file) => file.split('/')[1]));
    const command = name === GENERATOR ? ['bin.js'] : [];
    expect(topLevel).toEqual(new Set(['LICENSE', 'README.md', 'dist', 'package.json', ...command]));
  });

  test('needs only what it is allowed to', async () => {
    const { stdout } = await run(out, ['tar', '-xzOf', tarball, 'package/package.json']);
    const { dependencies, peerDependencies, optionalDependencies } = JSON.parse(stdout);
    const needed = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
    const allowed =
      name === GENERATOR
        ? ['js-yaml', 'jsonc-parser']
        : ['io-ts', 'fp-ts', 'tslib', ...packageNames];
    expect(allowed).toEqual(expect.arrayContaining(needed));
    expect(stdout).not.toContain('workspace:');
  });

  test('passes publint, warnings included', async () => {
    const { stdout } = await run(out, [tool('.bin/publint'), 'run', tarball, '--strict']);
    expect(stdout).not.toMatch(/Errors|Warnings/);
  });

  test('passes Are the Types Wrong', async () => {
    const outcome = await attempt(out, [tool('.bin/attw'), tarball, '--no-definitely-typed']);
    expect(outcome.stdout).toContain('No problems found');
    expect(outcome.status).toBe(0);
  });
});
