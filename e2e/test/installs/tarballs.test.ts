import { expect, test } from 'vitest';
import { run } from '../../harness/commands.js';
import { expectMainJobOutput } from '../../harness/expectations.js';
import { copyMainJob, mainJobDependencies, runMainJob } from '../../harness/main-job.js';
import { packageNames, tarballOf } from '../../harness/paths.js';
import { emptyProject } from '../../harness/project.js';

test.each(['npm install', 'pnpm add'])('%s of the tarballs runs the main job', async (command) => {
  const project = emptyProject();
  await run(project, [
    ...command.split(' '),
    ...packageNames.map(tarballOf),
    ...mainJobDependencies,
  ]);
  expectMainJobOutput(await runMainJob(copyMainJob(project)));
});

test('en-garde-guards installs alone, and brings nothing with it', async () => {
  const project = emptyProject();
  await run(project, ['npm', 'install', tarballOf('en-garde-guards')]);
  const { stdout } = await run(project, ['npm', 'ls', '--all', '--parseable']);
  expect(stdout).toBe(`${project}\n${project}/node_modules/en-garde-guards\n`);
});
