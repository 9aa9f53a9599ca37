import { describe, expect, inject, test } from 'vitest';
import { reportOf } from '../../harness/commands.js';
import { expectMainJobOutput, oneCopyReport, tourReport } from '../../harness/expectations.js';
import { copyMainJob, runMainJob } from '../../harness/main-job.js';
import { copyFixture } from '../../harness/project.js';
import { runtimes } from '../../harness/runtimes.js';

const folder = copyFixture('tour');

describe.each(runtimes)('%s', (_name, { start, startLocked }) => {
  test('runs the main job', async () => {
    expectMainJobOutput(await runMainJob(copyMainJob(inject('installed')), start));
  });

  test.each(['import.mjs', 'require.cjs'])('%s: a hot codec compiles itself', async (entry) => {
    const { tour, atStartUp, later } = await reportOf(folder, [...start, entry]);
    expect(tour).toEqual(tourReport);
    expect(atStartUp.attempts).toBe(0);
    expect(later.refusals).toBe(0);
    expect(later.runs).toBeGreaterThan(1000);
  });

  test.each(['import.mjs', 'require.cjs'])(
    '%s: it stays interpreted, quietly, where code generation is forbidden',
    async (entry) => {
      const { tour, later } = await reportOf(folder, [...startLocked, entry]);
      expect(tour).toEqual(tourReport);
      // The one hot codec asks once.
      expect(later).toEqual({ attempts: 1, refusals: 1, runs: 0 });
    },
  );

  test('compile generates the code at once', async () => {
    const { tour, atStartUp, later } = await reportOf(folder, [...start, 'compile.mjs']);
    expect(tour).toEqual(tourReport);
    expect(atStartUp.attempts).toBeGreaterThan(0);
    expect(later.runs).toBeGreaterThan(1000);
  });

  test('gets the CommonJS build', async () => {
    expect(await reportOf(folder, [...start, 'resolve.mjs'])).toEqual([
      'util-en-garde/dist/cjs/node.js',
      'en-garde-guards/dist/cjs/node.mjs',
      'decode-utils/dist/cjs/index.js',
    ]);
  });

  test('import and require give one copy of every export', async () => {
    expect(await reportOf(folder, [...start, 'mixed.mjs'])).toEqual(oneCopyReport);
  });
});
