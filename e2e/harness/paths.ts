import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

export const packageNames = ['util-en-garde', 'en-garde-guards', 'decode-utils'];

/** A development tool, which may have dependencies and runs only on Node. */
export const GENERATOR = 'en-garde-generate';

export const allPackageNames = [...packageNames, GENERATOR];

export const fixture = (path: string): string => join(checkout, 'e2e/fixtures', path);

/** A file of one of the packages that e2e/tools installs. */
export const tool = (path: string): string => join(checkout, 'e2e/tools/node_modules', path);

export function versionOf(packageFolder: string): string {
  return JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8')).version;
}

/** The tarball that `npm run pack` wrote. */
export function tarballOf(name: string): string {
  return join(checkout, 'out', `${name}-${versionOf(join(checkout, 'packages', name))}.tgz`);
}
