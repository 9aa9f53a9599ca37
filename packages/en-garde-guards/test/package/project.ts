import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const packageFolder = fileURLToPath(new URL('../..', import.meta.url));
export const workspaceFolder = join(packageFolder, '../..');

/** A folder outside the workspace, with these files and the built package installed. */
export function createProject(files) {
  const folder = mkdtempSync(join(tmpdir(), 'en-garde-guards-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ['package.json', 'dist']) {
    cpSync(join(packageFolder, name), join(folder, 'node_modules/en-garde-guards', name), {
      recursive: true,
    });
  }
  for (const [name, text] of Object.entries<string>(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export function node(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  return { status, output: (stdout + stderr).trim() };
}
