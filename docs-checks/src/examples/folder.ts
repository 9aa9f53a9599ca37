import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { workspace } from '../repository.js';

/** A temporary folder inside this workspace, where imports find the built packages. */
export function inFolder<T>(work: (folder: string) => T): T {
  const parent = join(workspace, 'out');
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'examples-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
