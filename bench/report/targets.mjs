import { INTERPRETER } from '../cases.mjs';
import { growths, select, speedRatio } from './compare.mjs';
import { ratio, size, table } from './format.mjs';

/** Room for the Either that `decode` returns (40 bytes on 64-bit Node), and not for a second. */
const RESULT_BYTES = 64;

const atLeast = (limit) => (value) => value >= limit;
const atMost = (limit) => (value) => value <= limit;

// A reading is `{ id, mode, value }`. A target is met when all of its readings pass.
const read = (rows, valueOf) => rows.map((row) => ({ ...row, value: valueOf(row) }));
const speeds = (rows, peer) => read(rows, (row) => speedRatio(row, peer));
const costs = (rows, peer) => read(rows, (row) => 1 / speedRatio(row, peer));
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
  const interpreted = speeds(of('valid', 'no-codegen'));
  const named = (id, mode) =>
    results.filter((row) => row.id === id && (!mode || row.mode === mode));
  const compiled = [...named('webhooks', 'codegen'), ...named('irregular', 'codegen')];
  const smallInvalid = [...named('invalid-small'), ...named('invalid-small-all')];
  const rebuilt = (mode) => speeds(of('from-io-ts', mode), 'io-ts-decode');
  const shaken = [...named('bundle-rollup'), ...named('bundle-vite')];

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
    faster(
      'Valid input, no codegen, geometric mean',
      1.5,
      'the fastest peers',
      geometricMean(interpreted),
    ),
    faster('Valid input, no codegen, every case', 1, 'the fastest peer', interpreted),
    faster(
      "`exact`, in the input's key order",
      0.6,
      'the fastest peer',
      speeds(named('exact', 'codegen')),
    ),
    faster('Webhooks, warm', 0.8, 'the fastest peer', speeds(named('webhooks', 'codegen'))),
    under(
      "Webhooks, first calls: at most 1.5× our interpreter's time",
      1.5,
      costs(of('warm-up'), INTERPRETER),
    ),
    faster('Irregular input', 1, 'the fastest peer', speeds(named('irregular', 'codegen'))),
    faster('Compiled and warm', 1, 'our interpreter', speeds(compiled, INTERPRETER)),
    faster('Dates of a custom type', 1, 'the fastest peer', speeds(named('custom-dates'))),
    faster('A small invalid object', 1, 'valita', speeds(smallInvalid, 'valita')),
    faster('A small invalid object', 1, 'the incumbent', speeds(smallInvalid, 'incumbent')),
    faster('Encode', 2, 'zod', speeds(of('encode'), 'zod')),
    faster('Encode', 2, 'the incumbent', speeds(of('encode'), 'incumbent')),
    faster('Cold start', 0.9, 'the fastest peer', speeds(of('cold'))),
    faster('`fromIoTs`', 3, "io-ts's `decode`", rebuilt('codegen')),
    faster('`fromIoTs`, no codegen', 1.2, "io-ts's `decode`", rebuilt('no-codegen')),
    faster('Guards', 2, 'valibot', speeds(of('guards'))),
    faster('Exact JSON', 2, 'json-bigint', speeds(exactJson, 'json-bigint')),
    faster('Exact JSON', 4, 'lossless-json', speeds(exactJson, 'lossless-json')),
    faster('Forms', 1, '@conform-to/zod', speeds(of('forms'), 'conform')),
    faster('Forms', 1, 'zod-form-data', speeds(of('forms'), 'zod-form-data')),
    faster('Items of an array', 3, 'stream-json', speeds(of('items'), 'stream-json')),
    faster('Items of an array', 3, 'stream-json-core', speeds(of('items'), 'stream-json-core')),
    faster('Items of an array', 3, '@streamparser/json', speeds(of('items'), 'streamparser')),
    faster('Server-sent events', 1, 'eventsource-parser', speeds(of('events'))),
    under('Plain JSON: at most 1.4× the time of `JSON.parse` and decoding', 1.4, costs(plainJson)),
    under(
      'Ten times the input: at most 12× the time',
      12,
      read(growths(results), ({ growth }) => growth),
    ),
    under('No garbage beyond the result', RESULT_BYTES, ourFigures(of('garbage')), size),
    under('1 GB streamed: under 150 MB resident', 150e6, ourFigures(of('resident')), size),
    under('Type instantiations: at most 1× the incumbent', 1, costs(of('types'))),
    under('Bundle by Rollup or Vite: at most 16 kB', 16_000, ourFigures(shaken), size),
    // The released bundle, which rounds to 19.4 kB.
    under('Bundle by esbuild: at most 19.4 kB', 19_449, ourFigures(named('bundle-esbuild')), size),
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
