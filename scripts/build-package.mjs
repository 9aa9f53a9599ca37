// Builds the package in the current folder: CommonJS for Node, ES modules for bundlers.
import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { addEgNamespace } from './eg-namespace.mjs';
import { joinModules } from './join-modules.mjs';

const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));

function tsc(...options) {
  execFileSync(process.execPath, [join(typescript, 'bin/tsc'), ...options], { stdio: 'inherit' });
}

function scriptsIn(folder) {
  const files = readdirSync(folder, { recursive: true });
  return files.filter((file) => file.endsWith('.js')).map((file) => join(folder, file));
}

rmSync('dist', { recursive: true, force: true });
tsc('--outDir', 'dist/esm', '--module', 'es2022', '--moduleResolution', 'bundler');

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const targets = JSON.stringify([manifest.exports, manifest.imports]);
const entries = [...targets.matchAll(/dist\/cjs\/([^"]+)\.js"/g)].map(([, entry]) => entry);
// The declarations, and any `.mjs` wrapper, are the same in both builds.
cpSync('dist/esm', 'dist/cjs', { recursive: true, filter: (path) => !path.endsWith('.js') });
await joinModules(entries);

addEgNamespace();

// Bundlers read `sideEffects` from the nearest package.json, which is this one.
const { sideEffects } = manifest;
const marker = { type: 'module', sideEffects: sideEffects && ['./node.js'] };
writeFileSync('dist/esm/package.json', `${JSON.stringify(marker)}\n`);

// Only fp-ts/lib loads in Node, and only fp-ts/es6 can be tree-shaken.
for (const path of scriptsIn('dist/esm')) {
  writeFileSync(path, readFileSync(path, 'utf8').replaceAll('fp-ts/lib/', 'fp-ts/es6/'));
}
