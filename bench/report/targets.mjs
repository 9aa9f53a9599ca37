import { growths, select, speedRatio } from './compare.mjs';
import { count, ratio, size, table } from './format.mjs';

/** Room for the Either that `decode` returns (40 bytes on 64-bit Node), and not for a second. */
const RESULT_BYTES = 64;

const atLeast = (limit) => (value) => value >= limit;
const atMost = (limit) => (value) => value <= limit;

// A reading is `{ id, mode, value }`. A target is met when all of its readings pass.
const read = (rows, valueOf) => rows.map((row) => ({ ...row, value: valueOf(row) }));
const speeds = (rows, peer) => read(rows, (row) => speedRatio(row, peer));
const ourFigures = (rows) => read(rows, ({ figures, ours }) => figures[ours]);

function geometricMean(readings) {
  if (readings.length === 0) return [];
  const logSum = readings.reduce((sum, { value }) => sum + Math.log(value), 0);
  return [{ value: Math.exp(logSum / readings.length) }];
}

function listTargets(results) {
  const of = (group, mode) => select(results, group, mode);
  const generated = speeds(of('valid', 'codegen'));
  const plainJson = of('json').filter(({ id }) => id === 'json-plain');
  const exactJson = of('json').filter(({ id }) => id !== 'json-plain');
  const incumbentTypes = of('types')[0]?.figures.incumbent;

  const faster = (title, times, peer, readings) => ({
    title: `${title}: at least ${times}× ${peer}`,
    readings,
    passes: atLeast(times),
    worst: Math.min,
  });
  const under = (title, limit, readings, format) => ({
    title,
    readings,
    passes: atMost(limit),
    worst: Math.max,
    format,
  });

  return [
    faster('Valid input, geometric mean', 1.1, 'the fastest peers', geometricMean(generated)),
    faster('Valid input, every case', 0.8, 'the fastest peer', generated),
    faster('Valid input, no codegen', 1.3, 'the fastest peer', speeds(of('valid', 'no-codegen'))),
    faster('Invalid input', 1, 'every peer', speeds(of('invalid', 'codegen'))),
    faster('Invalid input, no codegen', 1, 'every peer', speeds(of('invalid', 'no-codegen'))),
    faster('Encode', 2, 'zod', speeds(of('encode'), 'zod')),
    faster('Encode', 2, 'the incumbent', speeds(of('encode'), 'incumbent')),
    faster('Cold start', 1, 'the fastest peer', speeds(of('cold'))),
    faster('Guards', 2, 'valibot', speeds(of('guards'))),
    faster('Exact JSON', 2, 'json-bigint', speeds(exactJson, 'json-bigint')),
    faster('Exact JSON', 4, 'lossless-json', speeds(exactJson, 'lossless-json')),
    under(
      'Plain JSON: at most 1.2× the time of `JSON.parse` and decoding',
      1.2,
      read(plainJson, (row) => 1 / speedRatio(row)),
    ),
    under(
      'Ten times the input: at most 12× the time',
      12,
      read(growths(results), ({ growth }) => growth),
    ),
    under('No garbage beyond the result', RESULT_BYTES, ourFigures(of('garbage')), size),
    under('1 GB of NDJSON: under 150 MB resident', 150e6, ourFigures(of('ndjson')), size),
    under(
      'Type instantiations: no more than the incumbent',
      incumbentTypes,
      read(of('types'), ({ figures, ours }) => incumbentTypes && figures[ours]),
      count,
    ),
    under('Bundle: at most 12 kB', 12_000, ourFigures(of('bundle')), size),
  ];
}

function judge({ title, readings, passes, worst, format = ratio }) {
  const measured = readings.filter(({ value }) => Number.isFinite(value));
  const missed = measured.filter(({ value }) => !passes(value));
  const bothModes = new Set(readings.map(({ mode }) => mode)).size > 1;
  const nameOf = ({ id, mode }) => (bothModes ? `${id} (${mode})` : id);
  const complete = measured.length === readings.length;
  return {
    title,
    status: missed.length > 0 ? 'MISSED' : complete ? 'met' : 'not measured',
    worst: measured.length > 0 ? format(worst(...measured.map(({ value }) => value))) : '–',
    missedIn: readings.length > 1 ? missed.map(nameOf).join(', ') : '',
  };
}

/** A verdict on each target that the run has a case for. */
export const judgeTargets = (results) =>
  listTargets(results)
    .filter(({ readings }) => readings.length > 0)
    .map(judge);

export function renderTargets(verdicts) {
  const rows = verdicts.map((it) => [it.title, it.status, it.worst, it.missedIn]);
  return `### Targets\n\n${table(['Target', 'Status', 'Worst', 'Missed in'], rows)}`;
}
