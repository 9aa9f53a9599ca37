import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const workspace = fileURLToPath(new URL('..', import.meta.url));
export const root = join(workspace, '..');

export const packageNames = readdirSync(join(root, 'packages'));
