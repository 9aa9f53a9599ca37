import { expect, test } from 'vitest';
import { reportOf, run } from '../../harness/commands.js';
import { tourReport } from '../../harness/expectations.js';
import { tarballOf } from '../../harness/paths.js';
import {
  copyFixture,
  emptyProject,
  importFromRootPackage,
  writeJson,
} from '../../harness/project.js';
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

async function expectBothNamesToWork(project: string, oneCopy: boolean): Promise<void> {
  expect(await reportOf(copyFixture('dependent', project), ['node', 'both-names.cjs'])).toEqual({
    paths: [['details', '2FA-RECOVERY']],
    recognisesError: true,
    oneCopy,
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

test('an npm override gives a published dependent our tarball, and a second name is a second copy', async () => {
  const project = await npmProjectWith(tarball);
  await expectDependentToGetOurs(project);
  await run(project, ['npm', 'install', `util-en-garde@${tarball}`]);
  await expectBothNamesToWork(project, false);
});

test('an npm override gives a published dependent the root package from git', async () => {
  const project = await npmProjectWith((await commitWorkingTree()).url);
  await expectDependentToGetOurs(project);
  const tour = importFromRootPackage(copyFixture('tour', project), INCUMBENT);
  expect((await reportOf(tour, ['node', 'import.mjs'])).tour).toEqual(tourReport);
});

test('a pnpm override gives a published dependent our tarball, and a second name shares it', async () => {
  const project = emptyProject({ dependencies: { ...dependents, [INCUMBENT]: tarball } });
  writeJson(project, 'pnpm-workspace.yaml', { overrides: { [INCUMBENT]: tarball } });
  await run(project, ['pnpm', 'install']);
  await expectDependentToGetOurs(project);
  await run(project, ['pnpm', 'add', `util-en-garde@${tarball}`]);
  await expectBothNamesToWork(project, true);
});
