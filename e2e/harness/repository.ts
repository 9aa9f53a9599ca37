import { cpSync, existsSync, mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inject } from 'vitest';
import { run } from './commands.js';
import { checkout } from './paths.js';

/** Commits the working tree, less what git ignores, to a new repository. */
export async function commitWorkingTree(): Promise<{
  url: string;
  commit: string;
  files: string[];
}> {
  const listing = ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const files = (await run(checkout, listing)).stdout
    .split('\0')
    .filter((file) => file && existsSync(join(checkout, file)));

  const folder = mkdtempSync(join(inject('scratch'), 'repository-'));
  for (const file of files) cpSync(join(checkout, file), join(folder, file));
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgSign=false'];
  const git = ['git', ...settings.flatMap((setting) => ['-c', setting])];
  await run(folder, [...git, 'init']);
  await run(folder, [...git, 'add', '--all']);
  await run(folder, [...git, 'commit', '--message', 'The working tree']);
  const commit = (await run(folder, [...git, 'rev-parse', 'HEAD'])).stdout.trim();
  return { url: `git+${pathToFileURL(folder).href}`, commit, files };
}
