import { test } from 'vitest';
import { run } from '../../harness/commands.js';
import { expectMainJobOutput } from '../../harness/expectations.js';
import { expectGeneratorToWork } from '../../harness/generator.js';
import { copyMainJob, mainJobDependencies, runMainJob } from '../../harness/main-job.js';
import { allPackageNames } from '../../harness/paths.js';
import { emptyProject, importFromRootPackage, writeJson } from '../../harness/project.js';
import { commitWorkingTree } from '../../harness/repository.js';

/** pnpm builds a git dependency only if it is allowed by name, URL and commit. */
async function projectWith(specifiers: string[], allowed: string[]): Promise<string> {
  const project = emptyProject();
  const allowBuilds = Object.fromEntries(allowed.map((key) => [key, true]));
  writeJson(project, 'pnpm-workspace.yaml', { allowBuilds });
  await run(project, ['pnpm', 'add', ...specifiers, ...mainJobDependencies]);
  return project;
}

test('pnpm installs each package from git by #path:, and they run the main job', async () => {
  const { url, commit } = await commitWorkingTree();
  const project = await projectWith(
    allPackageNames.map((name) => `${url}#path:packages/${name}`),
    allPackageNames.map((name) => `${name}@${url}#${commit}&path:packages/${name}`),
  );
  expectMainJobOutput(await runMainJob(copyMainJob(project)));
  await expectGeneratorToWork(project, { exec: ['pnpm', 'exec'] });
});

test('pnpm installs the root package from git, and it runs the main job', async () => {
  const { url, commit } = await commitWorkingTree();
  const project = await projectWith([url], [`en-garde@${url}#${commit}`]);
  expectMainJobOutput(await runMainJob(importFromRootPackage(copyMainJob(project))));
  await expectGeneratorToWork(project, { exec: ['pnpm', 'exec'], fromRootPackage: true });
});
