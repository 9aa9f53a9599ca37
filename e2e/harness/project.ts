import { cpSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { fixture } from './paths.js';

/** Writes a package.json, a tsconfig.json or, since JSON is YAML, a pnpm-workspace.yaml. */
export function writeJson(folder: string, name: string, value: object): void {
  writeFileSync(join(folder, name), JSON.stringify(value, null, 2));
}

/** A new project outside the checkout, with nothing installed. */
export function emptyProject(manifest: object = {}): string {
  const folder = mkdtempSync(join(inject('scratch'), 'project-'));
  writeJson(folder, 'package.json', { private: true, ...manifest });
  return folder;
}

/** A new folder that holds a fixture, in a project or else where npm installed the tarballs. */
export function copyFixture(name: string, project = inject('installed')): string {
  const folder = mkdtempSync(join(project, `${name}-`));
  cpSync(fixture(name), folder, { recursive: true });
  return folder;
}

/** Makes the sources in a folder import the packages from the root package. */
export function importFromRootPackage(folder: string, name = 'en-garde'): string {
  for (const file of readdirSync(folder).filter((file) => /\.[cm]?[jt]s$/.test(file))) {
    const source = readFileSync(join(folder, file), 'utf8')
      .replaceAll(`'util-en-garde`, `'${name}`)
      .replaceAll(`'en-garde-guards'`, `'${name}/guards'`)
      .replaceAll(`'decode-utils'`, `'${name}/decode-utils'`)
      .replaceAll(`'en-garde-generate'`, `'${name}/generate'`);
    writeFileSync(join(folder, file), source);
  }
  return folder;
}
