import { attempt, type Outcome } from './commands.js';
import { tool } from './paths.js';
import { writeJson } from './project.js';

const RESOLUTIONS = {
  node16: { module: 'node16', moduleResolution: 'node16' },
  bundler: { module: 'es2022', moduleResolution: 'bundler' },
};

export interface Compiler {
  version: string;
  resolution: keyof typeof RESOLUTIONS;
}

export const compilers: Compiler[] = ['5.0', '5.9', '7'].flatMap((version) => [
  { version, resolution: 'node16' },
  { version, resolution: 'bundler' },
]);

export const NO_ERRORS: Outcome = { status: 0, stdout: '', stderr: '' };

/** Compiles a folder strictly, the declarations of its dependencies included. */
export function compileFolder(
  folder: string,
  { version, resolution }: Compiler,
  options: object = { noEmit: true },
): Promise<Outcome> {
  const compilerOptions = {
    ...RESOLUTIONS[resolution],
    target: 'es2022',
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    skipLibCheck: false,
    ...options,
  };
  writeJson(folder, 'tsconfig.json', { compilerOptions });
  return attempt(folder, ['node', tool(`typescript-${version}/bin/tsc`)]);
}
