import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

const index = readFileSync(new URL('../../src/index.ts', import.meta.url), 'utf8');
const names = [...index.matchAll(/export \{([^}]*)\} from '\.\/(checks|conversions)\//g)].flatMap(
  ([, list]) => list.match(/\w+/g),
);

/** What a bundler keeps of the checks and the conversions for a program that imports `name`. */
function bundleOf(name) {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export { ${name} } from './index.ts';`,
      resolveDir: fileURLToPath(new URL('../../src', import.meta.url)),
    },
    bundle: true,
    format: 'esm',
    packages: 'external',
    write: false,
  });
  // esbuild puts the path of each module above its code.
  return outputFiles[0].text
    .split(/^(?=\/\/ \S+\.ts$)/m)
    .filter((part) => /^\/\/ \S*\b(checks|conversions)\//.test(part))
    .join('');
}

function namesDeclaredIn(code) {
  return names.filter((name) => new RegExp(`^(var|function) ${name}\\d*\\b`, 'm').test(code));
}

test.each(names.filter((name) => name !== 'typedArray'))('%s is bundled alone', (name) => {
  expect(namesDeclaredIn(bundleOf(name))).toEqual([name]);
});

test('typedArray brings only the checks on its items', () => {
  expect(new Set(namesDeclaredIn(bundleOf('typedArray')))).toEqual(
    new Set(['typedArray', 'min', 'max', 'greaterThan', 'lessThan']),
  );
});

test('a format brings no grammar but its own', () => {
  expect(bundleOf('email').match(/grammars\/\w+/g)).toEqual(['grammars/email']);
  expect(bundleOf('uuid')).not.toContain('grammars/');
});

test('a program that imports only eg has none of them', () => {
  expect(bundleOf('eg')).toBe('');
});
