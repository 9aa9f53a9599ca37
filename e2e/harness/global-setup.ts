import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { run } from './commands.js';
import { mainJobDependencies } from './main-job.js';
import { checkout, packageNames, tarballOf } from './paths.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** The temporary folder that holds every project. */
    scratch: string;
    /** A project in which npm has installed the three tarballs. */
    installed: string;
  }
}

/** Installing from git, pnpm calls itself by name. */
function putPnpmOnPath(bin: string): void {
  mkdirSync(bin);
  symlinkSync(join(checkout, 'node_modules/pnpm/bin/pnpm.cjs'), join(bin, 'pnpm'));
  process.env.PATH = bin + delimiter + process.env.PATH;
}

export default async function setup({ provide }: TestProject): Promise<() => void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'en-garde-e2e-')));
  putPnpmOnPath(join(scratch, 'bin'));
  const installed = join(scratch, 'installed');
  mkdirSync(installed);
  writeFileSync(join(installed, 'package.json'), '{ "private": true }');
  await run(installed, ['npm', 'install', ...packageNames.map(tarballOf), ...mainJobDependencies]);
  provide('scratch', scratch);
  provide('installed', installed);
  return () => rmSync(scratch, { recursive: true });
}
