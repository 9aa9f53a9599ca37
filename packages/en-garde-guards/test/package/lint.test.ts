import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, node, packageFolder, workspaceFolder } from './project.js';

/** Lints one source file in a copy of the workspace's layout, from its root, the way CI does. */
function brokenRules(source) {
  const config = (folder) => readFileSync(join(folder, '.oxlintrc.json'), 'utf8');
  const folder = createProject({
    '.oxlintrc.json': config(workspaceFolder),
    'packages/en-garde-guards/.oxlintrc.json': config(packageFolder),
    'packages/en-garde-guards/src/builders/sample.ts': source,
  });
  const oxlint = join(workspaceFolder, 'node_modules/oxlint/bin/oxlint');
  const { output } = node(folder, oxlint, '--format', 'json', 'packages');
  return JSON.parse(output).diagnostics.map(({ severity, code }) => `${severity} ${code}`);
}

test.each([
  ['export const a = 1 as number;', 'consistent-type-assertions'],
  ['export const a = <number>1;', 'consistent-type-assertions'],
  ['export type A = any;', 'no-explicit-any'],
  ['export const a = [1].at(0)!;', 'no-non-null-assertion'],
  ['// @ts-expect-error with a good reason\nexport const a = 1;', 'ban-ts-comment'],
  ['// @ts-ignore\nexport const a = 1;', 'ban-ts-comment'],
  ['// @ts-nocheck\nexport const a = 1;', 'ban-ts-comment'],
])('the linter refuses %j', (source, rule) => {
  expect(brokenRules(source)).toContain(`error typescript(${rule})`);
});

test('the linter allows as const', () => {
  expect(brokenRules('export const a = [1] as const;')).toEqual([]);
});
