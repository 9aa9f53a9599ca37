// Builds the package in the current folder: CommonJS for Node, ES modules for bundlers.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const typescript = dirname(createRequire(import.meta.url).resolve('typescript/package.json'));

function tsc(...options) {
  execFileSync(process.execPath, [join(typescript, 'bin/tsc'), ...options], { stdio: 'inherit' });
}

rmSync('dist', { recursive: true, force: true });
tsc('--outDir', 'dist/cjs');
tsc('--outDir', 'dist/esm', '--module', 'es2022', '--moduleResolution', 'bundler');

// Bundlers read `sideEffects` from the nearest package.json, which is this one.
const { sideEffects } = JSON.parse(readFileSync('package.json', 'utf8'));
const marker = { type: 'module', sideEffects: sideEffects && ['./node.js'] };
writeFileSync('dist/esm/package.json', `${JSON.stringify(marker)}\n`);

// Only fp-ts/lib loads in Node, and only fp-ts/es6 can be tree-shaken.
for (const file of readdirSync('dist/esm', { recursive: true })) {
  if (!file.endsWith('.js')) continue;
  const path = join('dist/esm', file);
  writeFileSync(path, readFileSync(path, 'utf8').replaceAll('fp-ts/lib/', 'fp-ts/es6/'));
}
