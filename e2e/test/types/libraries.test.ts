import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { run } from '../../harness/commands.js';
import { packageNames, tarballOf } from '../../harness/paths.js';
import { copyFixture, emptyProject } from '../../harness/project.js';
import { compileFolder, compilers, NO_ERRORS } from '../../harness/typescript.js';

const project = emptyProject();

beforeAll(async () => {
  await run(project, ['pnpm', 'add', ...packageNames.map(tarballOf)]);
});

test.each(compilers)(
  "TypeScript $version with $resolution resolution declares a library's codecs under pnpm",
  async (compiler) => {
    expect(existsSync(join(project, 'node_modules/io-ts'))).toBe(false);
    const folder = copyFixture('library', project);
    const options = { declaration: true, emitDeclarationOnly: true, outDir: 'dist' };
    expect(await compileFolder(folder, compiler, options)).toEqual(NO_ERRORS);

    // What was written must resolve for the library's users too.
    const dist = join(folder, 'dist');
    expect(readFileSync(join(dist, 'index.d.ts'), 'utf8')).not.toContain('node_modules');
    expect(await compileFolder(dist, compiler)).toEqual(NO_ERRORS);
  },
);
