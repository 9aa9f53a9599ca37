import {
  chmodSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';

const statOf = (path: string) => statSync(path, { throwIfNoEntry: false });

export function isSameFile(first: string, second: string): boolean {
  return !!statOf(first) && !!statOf(second) && realpathSync(first) === realpathSync(second);
}

/** Whether a file holds this code. Git may have given it other line endings. */
export function isUpToDate(path: string, code: string): boolean {
  return !!statOf(path)?.isFile() && readFileSync(path, 'utf8').replaceAll('\r\n', '\n') === code;
}

/** Replaces a file in one step, so that a failure leaves the old one whole. */
export function replaceFile(path: string, code: string): void {
  const old = statOf(path);
  // A device or a pipe cannot be replaced, and a folder gives the right error.
  if (old && !old.isFile()) return writeFileSync(path, code);
  const target = old ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(draft, code);
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}
