import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bundle } from '../../harness/bundle.js';
import { run } from '../../harness/commands.js';
import { tourReport } from '../../harness/expectations.js';
import { tool } from '../../harness/paths.js';
import { copyFixture } from '../../harness/project.js';

const NOTHING = { attempts: 0, refusals: 0, runs: 0 };

/** Sends a Worker one request. From the default date on, it may generate code at start-up. */
async function answerOf(entry: string, compatibilityDate = '2025-06-01'): Promise<any> {
  const folder = copyFixture('tour');
  await bundle(folder, entry, 'workerd');
  const config = join(folder, 'workerd.capnp');
  const template = readFileSync(config, 'utf8');
  writeFileSync(config, template.replace('ENTRY', entry).replace('DATE', compatibilityDate));
  const { stdout } = await run(folder, [tool('.bin/workerd'), 'test', config]);
  return JSON.parse(stdout);
}

test('a Worker runs the packages and never tries to generate code', async () => {
  expect(await answerOf('worker.mjs')).toEqual({
    tour: tourReport,
    atStartUp: NOTHING,
    later: NOTHING,
  });
});

test('code compiled at start-up answers the request, which generates none', async () => {
  const { tour, atStartUp, later } = await answerOf('worker-compile.mjs');
  expect(tour).toEqual(tourReport);
  expect(atStartUp.refusals).toBe(0);
  expect(later.attempts).toBe(0);
  expect(later.runs).toBeGreaterThan(1000);
});

test.each([
  ['during a request', 'worker-late-compile.mjs', '2025-06-01'],
  ['under an earlier compatibility date', 'worker-compile.mjs', '2025-05-31'],
])('compile %s leaves the codec interpreted', async (_when, entry, date) => {
  const { tour, atStartUp, later } = await answerOf(entry, date);
  expect(tour).toEqual(tourReport);
  expect(atStartUp.refusals).toBeGreaterThan(0);
  expect(later).toEqual(NOTHING);
});
