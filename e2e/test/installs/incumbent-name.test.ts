import { expect, test } from 'vitest';
import { reportOf, run } from '../../harness/commands.js';
import { tarballOf } from '../../harness/paths.js';
import { copyFixture, emptyProject, writeJson } from '../../harness/project.js';
import { commitWorkingTree } from '../../harness/repository.js';
import { compileFolder, NO_ERRORS } from '../../harness/typescript.js';

const INCUMBENT = '@cloudflare/util-en-garde';
const tarball = `file:${tarballOf('util-en-garde')}`;
const dependents = { '@cloudflare/types': '7.0.1', '@cloudflare/intl-types': '1.5.7' };

async function expectDependentToGetOurs(project: string): Promise<void> {
  const folder = copyFixture('dependent', project);
  const compiler = { version: '5.9', resolution: 'node16' } as const;
  expect(await compileFolder(folder, compiler, { skipLibCheck: true })).toEqual(NO_ERRORS);
  expect(await reportOf(folder, ['node', 'app.js'])).toEqual({
    decoded: { locale: 'en-US' },
    received: ['number'],
    oneCopy: true,
  });
}

async function npmProjectWith(specifier: string): Promise<string> {
  const project = emptyProject({
    dependencies: { ...dependents, [INCUMBENT]: specifier },
    overrides: { [INCUMBENT]: `$${INCUMBENT}` },
  });
  await run(project, ['npm', 'install']);
  return project;
}

test('an npm override gives a published dependent our tarball', async () => {
  await expectDependentToGetOurs(await npmProjectWith(tarball));
});

test('an npm override gives a published dependent the root package from git', async () => {
  await expectDependentToGetOurs(await npmProjectWith((await commitWorkingTree()).url));
});

test('a pnpm override gives a published dependent our tarball', async () => {
  const project = emptyProject({ dependencies: { ...dependents, [INCUMBENT]: tarball } });
  writeJson(project, 'pnpm-workspace.yaml', { overrides: { [INCUMBENT]: tarball } });
  await run(project, ['pnpm', 'install']);
  await expectDependentToGetOurs(project);
});
