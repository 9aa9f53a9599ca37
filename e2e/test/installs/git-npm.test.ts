import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { bundle } from '../../harness/bundle.js';
import { reportOf, run } from '../../harness/commands.js';
import { expectMainJobOutput, oneCopyReport, tourReport } from '../../harness/expectations.js';
import { expectGeneratorToWork } from '../../harness/generator.js';
import { copyMainJob, mainJobDependencies, runMainJob } from '../../harness/main-job.js';
import { checkout } from '../../harness/paths.js';
import { copyFixture, emptyProject, importFromRootPackage } from '../../harness/project.js';
import { commitWorkingTree } from '../../harness/repository.js';
import { compileFolder, NO_ERRORS } from '../../harness/typescript.js';

const project = emptyProject();
const tour = importFromRootPackage(copyFixture('tour', project));
let committed: string[];

beforeAll(async () => {
  const { url, files } = await commitWorkingTree();
  committed = files;
  await run(project, ['npm', 'install', url, ...mainJobDependencies]);
});

function manifestOf(folder: string): any {
  return JSON.parse(readFileSync(join(checkout, folder, 'package.json'), 'utf8'));
}

test('npm installs the root package from git with no built file, and it runs the main job', async () => {
  expect(committed.filter((file) => /(^|\/)(dist|out)\//.test(file))).toEqual([]);
  expectMainJobOutput(await runMainJob(importFromRootPackage(copyMainJob(project))));
});

test('its generator works, with no dependency of its own', async () => {
  await expectGeneratorToWork(project, { fromRootPackage: true });
});

test.each(['import.mjs', 'require.cjs', 'compile.mjs'])('%s works, compiled', async (entry) => {
  const report = await reportOf(tour, ['node', entry]);
  expect(report.tour).toEqual(tourReport);
  expect(report.later.runs).toBeGreaterThan(1000);
});

test('import and require give one copy of every export', async () => {
  expect(await reportOf(tour, ['node', 'mixed.mjs'])).toEqual(oneCopyReport);
});

test('a browser bundle takes only the ES modules, and generates no code', async () => {
  const { inputs } = await bundle(tour, 'import.mjs', 'browser');
  expect(inputs.filter((file) => file.includes('/cjs/'))).toEqual([]);
  expect(await reportOf(tour, ['node', 'bundles/import.mjs'])).toMatchObject({
    tour: tourReport,
    later: { attempts: 0 },
  });
});

test.each(['node16', 'bundler'] as const)('its types resolve with %s', async (resolution) => {
  const folder = importFromRootPackage(copyFixture('types', project));
  expect(await compileFolder(folder, { version: '5.9', resolution })).toEqual(NO_ERRORS);
});

test("it repeats the packages' entries, conditions and dependencies", () => {
  const entriesOf = (name: string): any => {
    const exports = JSON.stringify(manifestOf(`packages/${name}`).exports);
    return JSON.parse(exports.replace(/dist\/(cjs|esm)/g, `dist/${name}/$1`));
  };
  const { exports, dependencies, devDependencies } = manifestOf('.');
  const expected = {
    ...entriesOf('util-en-garde'),
    './guards': entriesOf('en-garde-guards')['.'],
    './decode-utils': entriesOf('decode-utils')['.'],
    './generate': entriesOf('en-garde-generate')['.'],
  };
  // As text, because the order of conditions matters.
  const asText = (entries: object): string[] =>
    Object.entries(entries)
      .map((entry) => JSON.stringify(entry))
      .sort();
  expect(asText(exports)).toEqual(asText(expected));
  expect(dependencies).toEqual(manifestOf('packages/util-en-garde').dependencies);
  expect(devDependencies).toMatchObject(manifestOf('packages/en-garde-generate').dependencies);
});
