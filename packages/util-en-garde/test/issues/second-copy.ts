import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';

/** The package loaded again, with its own io-ts, in another realm. */
export function loadSecondCopy(): typeof import('util-en-garde') {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL('../../src/index.ts', import.meta.url))],
    bundle: true,
    globalName: 'copy',
    write: false,
  });
  return runInNewContext(`${outputFiles[0].text}; copy`);
}
