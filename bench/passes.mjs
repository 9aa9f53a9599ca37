// Runs a process for each library and case, one at a time, in several passes.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { saveTexts } from './data/store.mjs';
import { fastestPeer } from './report/compare.mjs';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const WHEN_HOT = ['time', 'garbage', 'routed-time', 'io-ts-package'];

const nodeFlags = ({ mode, measure }) => [
  '--expose-gc',
  ...(mode === 'no-codegen' ? ['--disallow-code-generation-from-strings'] : []),
  // In the background, optimising can outlast a warm-up and leave slow code to be measured.
  ...(WHEN_HOT.includes(measure) ? ['--no-concurrent-recompilation'] : []),
];

/** A peer this many times slower than the fastest peer cannot win, and is run only twice. */
const HOPELESS = 3;

/** A cold start gives one reading a process, where the other measures give many. */
const COLD_STARTS_A_PASS = 3;

function runWorker(row, settings) {
  const task = JSON.stringify({ id: row.id, mode: row.mode, ...settings });
  const { status, signal, stdout, stderr } = spawnSync(
    process.execPath,
    [...nodeFlags(row), pathOf('worker.mjs'), task],
    { encoding: 'utf8', timeout: 120_000 + 10 * settings.time },
  );
  const figure = Number.parseFloat(stdout);
  if (status === 0 && Number.isFinite(figure)) return { figure };
  return { error: stderr.trim() || `ended with ${signal ?? status} and no figure` };
}

function contenders(row, pass) {
  const { libraries, ours, figures, errors, named = [] } = row;
  const limit = HOPELESS * figures[fastestPeer(row)];
  const isNeeded = (library) => pass < 2 || library === ours || named.includes(library);
  return libraries.filter(
    (library) => !errors[library] && (isNeeded(library) || !(figures[library] > limit)),
  );
}

function runRow(row, pass, settings) {
  const libraries = contenders(row, pass);
  // The order turns round, so that no library always runs first.
  for (const library of pass % 2 ? libraries.toReversed() : libraries) {
    const { figure, error } = runWorker(row, { ...settings, library, verify: pass === 0 });
    if (error) {
      row.errors[library] = error;
      delete row.figures[library];
      console.error(`FAILED ${library} on ${row.id} (${row.mode}): ${error.split('\n')[0]}`);
    } else {
      // Other work on the machine only ever adds time, so the least figure is the truest.
      row.figures[library] = Math.min(figure, row.figures[library] ?? Infinity);
    }
  }
}

/** Gives the rows back with `passes`, and `figures` and `errors` by library. Lower is better. */
export async function runPasses({ rows, passes, seconds, time }) {
  const results = rows.map((row) => ({ ...row, figures: {}, errors: {}, passes: 0 }));
  const hasTime = (pass) => pass === 0 || process.uptime() < seconds;
  // Inside this workspace, where the type checker and the bundler can find the libraries.
  mkdirSync(pathOf('out'), { recursive: true });
  const folder = mkdtempSync(pathOf('out/run-'));
  try {
    for (const data of new Set(rows.map((row) => row.data)))
      if (data) await saveTexts(folder, data);
    for (let pass = 0; pass < passes && hasTime(pass); pass++) {
      console.error(`Pass ${pass + 1} of ${passes}, at ${Math.round(process.uptime())} s`);
      for (const row of results.filter(({ onePass }) => pass === 0 || !onePass)) {
        if (!hasTime(pass)) break;
        row.passes++;
        const repeats = row.measure === 'cold-start' ? COLD_STARTS_A_PASS : 1;
        for (let repeat = 0; repeat < repeats; repeat++) runRow(row, pass, { folder, time });
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  return results;
}
