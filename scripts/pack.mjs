// Writes a tarball of each package to out/.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const out = join(root, 'out');
const pnpm = join(root, 'node_modules/pnpm/bin/pnpm.cjs');

rmSync(out, { recursive: true, force: true });
// pnpm adds the root's LICENSE. One at a time, since each `prepack` also builds what it depends on.
for (const name of readdirSync(join(root, 'packages'))) {
  const cwd = join(root, 'packages', name);
  execFileSync(process.execPath, [pnpm, 'pack', '--pack-destination', out], {
    cwd,
    encoding: 'utf8',
  });
}
for (const tarball of readdirSync(out)) console.log(`out/${tarball}`);
