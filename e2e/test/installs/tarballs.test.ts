import { expect, test } from 'vitest';
import { run } from '../../harness/commands.js';
import { expectMainJobOutput } from '../../harness/expectations.js';
import { expectGeneratorToWork } from '../../harness/generator.js';
import { copyMainJob, mainJobDependencies, runMainJob } from '../../harness/main-job.js';
import { allPackageNames, fixture, GENERATOR, tarballOf } from '../../harness/paths.js';
import { emptyProject } from '../../harness/project.js';

test.each(['npm install', 'pnpm add'])(
  '%s of the tarballs runs the main job and the generator',
  async (command) => {
    const project = emptyProject();
    await run(project, [
      ...command.split(' '),
      ...allPackageNames.map(tarballOf),
      ...mainJobDependencies,
    ]);
    expectMainJobOutput(await runMainJob(copyMainJob(project)));
    const isPnpm = command === 'pnpm add';
    await expectGeneratorToWork(project, {
      ...(isPnpm && { exec: ['pnpm', 'exec'] }),
      compiler: { version: isPnpm ? '7' : '5.0', resolution: 'node16' },
    });
  },
);

test('the generator installs and runs without the library', async () => {
  const project = emptyProject();
  await run(project, ['npm', 'install', '--save-dev', tarballOf(GENERATOR)]);
  const { stdout } = await run(project, [
    'npx',
    '--no',
    '--',
    GENERATOR,
    fixture('generate/openapi.yaml'),
  ]);
  expect(stdout).toContain('export const createPostResponses');
});

test('en-garde-guards installs alone, and brings nothing with it', async () => {
  const project = emptyProject();
  await run(project, ['npm', 'install', tarballOf('en-garde-guards')]);
  const { stdout } = await run(project, ['npm', 'ls', '--all', '--parseable']);
  expect(stdout).toBe(`${project}\n${project}/node_modules/en-garde-guards\n`);
});
