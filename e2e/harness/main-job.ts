// The main job is examples/github.ts, which `npm start` runs.
import { cpSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, run } from './commands.js';
import { checkout, tool, versionOf } from './paths.js';

const examples = join(checkout, 'examples');

/** What the job needs beside our packages, at the versions that the checkout locks. */
export const mainJobDependencies = ['axios', '@octokit/fixtures', '@types/node'].map(
  (name) => `${name}@${versionOf(join(examples, 'node_modules', name))}`,
);

/** A new folder in a project, with the job's sources. */
export function copyMainJob(project: string): string {
  const folder = mkdtempSync(join(project, 'main-job-'));
  for (const name of ['github.ts', 'github']) {
    cpSync(join(examples, name), join(folder, name), { recursive: true });
  }
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  return folder;
}

/** Compiles the job against the installed types, runs it, and gives what it printed. */
export async function runMainJob(folder: string, runtime: Command = ['node']): Promise<string> {
  const options = ['--strict', '--skipLibCheck', '--module', 'node16', '--types', 'node'];
  await run(folder, ['node', tool('typescript-7/bin/tsc'), ...options, 'github.ts']);
  const { stdout, stderr } = await run(folder, [...runtime, 'github.js']);
  return (stdout + stderr).replace(/127\.0\.0\.1:\d+/, 'server');
}
