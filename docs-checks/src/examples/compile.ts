import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../repository.js';
import { type Example, placed } from './example.js';
import { inFolder } from './folder.js';

const tsc = join(root, 'node_modules/typescript/bin/tsc');

const compilerOptions = {
  target: 'es2022',
  lib: ['es2023', 'dom', 'dom.iterable'],
  module: 'node16',
  types: ['node'],
  strict: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: true,
  noEmit: true,
};

function compileTogether(examples: Example[], globals: string): string[] {
  if (examples.length === 0) return [];
  return inFolder((folder) => {
    examples.forEach((example, id) => writeFileSync(join(folder, `${id}.mts`), placed(example)));
    writeFileSync(join(folder, 'globals.ts'), globals);
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));

    const options = { cwd: folder, encoding: 'utf8' } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [tsc], options);
    if (status === 0) return [];
    return (stdout + stderr)
      .trim()
      .split(/\n(?! )/)
      .map((error) =>
        error.replace(/^(\d+)\.mts\((\d+),\d+\)/, (_, id, line) => `${examples[id].path}:${line}`),
      );
  });
}

/** A failure for each type error. `globals` is a module that declares names for every example. */
export function compileExamples(examples: Example[], globals: string): string[] {
  // An augmentation holds for a whole program, so its example gets one to itself.
  const augments = ({ code }: Example) => /^declare (module|global)\b/m.test(code);
  const programs = [
    examples.filter((example) => !augments(example)),
    ...examples.filter(augments).map((example) => [example]),
  ];
  return programs.flatMap((program) => compileTogether(program, globals));
}
