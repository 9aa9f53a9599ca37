import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageNames, root } from '../repository.js';

export interface Entry {
  packageName: string;
  /** What a user imports, such as `util-en-garde/json`. */
  specifier: string;
}

/** Every entry point, as the packages' `exports` list them. */
export const entries: Entry[] = packageNames.flatMap((packageName) => {
  const manifest = readFileSync(join(root, 'packages', packageName, 'package.json'), 'utf8');
  return Object.keys(JSON.parse(manifest).exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => ({ packageName, specifier: packageName + subpath.slice(1) }));
});
