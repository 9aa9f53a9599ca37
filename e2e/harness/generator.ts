import { expect } from 'vitest';
import { type Command, reportOf, run } from './commands.js';
import { copyFixture, importFromRootPackage } from './project.js';
import { compileFolder, type Compiler, NO_ERRORS } from './typescript.js';

interface Route {
  /** How the project's package manager runs an installed command. */
  exec?: Command;
  fromRootPackage?: boolean;
  compiler?: Compiler;
}

/** Generates a module from YAML with the installed command, then compiles and runs its user. */
export async function expectGeneratorToWork(project: string, route: Route = {}): Promise<void> {
  const { exec = ['npx', '--no', '--'], fromRootPackage } = route;
  const { compiler = { version: '5.9', resolution: 'node16' } } = route;
  const folder = copyFixture('generate', project);
  if (fromRootPackage) importFromRootPackage(folder);
  const flags = ['--out', `${folder}/api.ts`, '--strict'];
  if (fromRootPackage) flags.push('--import-from', 'en-garde');
  await run(project, [...exec, 'en-garde-generate', `${folder}/openapi.yaml`, ...flags]);

  expect(await compileFolder(folder, compiler, { declaration: true })).toEqual(NO_ERRORS);
  expect(await reportOf(folder, ['node', 'app.js'])).toEqual({
    sent: { at: '1970-01-01T00:00:00.000Z' },
    year: 1970,
    exports: { '#': 'Any' },
  });
}
