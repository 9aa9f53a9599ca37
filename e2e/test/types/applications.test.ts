import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { copyFixture } from '../../harness/project.js';
import { compileFolder, compilers, NO_ERRORS } from '../../harness/typescript.js';

test.each(compilers)(
  'TypeScript $version with $resolution resolution infers the exact types, in either module format',
  async (compiler) => {
    const folder = copyFixture('types');
    cpSync(join(folder, 'app.ts'), join(folder, 'module.mts'));
    expect(await compileFolder(folder, compiler)).toEqual(NO_ERRORS);
  },
);
