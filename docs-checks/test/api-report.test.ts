import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { entries } from '../src/api/entries.js';
import { declarationsOf, reportOf } from '../src/api/report.js';
import { inFolder } from '../src/examples/folder.js';
import { root } from '../src/repository.js';

const specifiers = entries.map(({ specifier }) => specifier);
const fileOf = (specifier: string) => `${specifier.replaceAll('/', '.')}.txt`;

test.each(specifiers)(
  '%s is as api/ records it (npm run api-report updates that)',
  async (specifier) => {
    const report = reportOf(declarationsOf(specifier));
    await expect(report).toMatchFileSnapshot(join(root, 'api', fileOf(specifier)));
  },
);

test('no recorded entry point has gone', () => {
  expect(specifiers.map(fileOf)).toEqual(expect.arrayContaining(readdirSync(join(root, 'api'))));
});

test('a report holds the types that an export reaches, and no others', () => {
  const report = inFolder((folder) => {
    const inner = '/** Why. */ export interface Reached {\n    a: 1;\n}\nexport interface Other {}';
    const index = "import { Reached } from './inner.js';\nexport declare function f(): Reached;";
    writeFileSync(join(folder, 'inner.d.ts'), inner);
    writeFileSync(join(folder, 'index.d.ts'), index);
    return reportOf(join(folder, 'index.d.ts'));
  });
  expect(report).toBe('export function f(): Reached;\n\ninterface Reached {\n    a: 1;\n}\n');
});
