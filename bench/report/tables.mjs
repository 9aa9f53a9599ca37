import { fastestPeer, growths, select, speedRatio } from './compare.mjs';
import { count, duration, ratio, size, table } from './format.mjs';

const show = (value, format) => (Number.isFinite(value) ? format(value) : '–');

const cell = (row, library, format) =>
  row.errors[library] ? 'FAILED' : show(row.figures[library], format);

const librariesIn = (rows) => [...new Set(rows.flatMap(({ libraries }) => libraries))];

function speedTable(rows) {
  const libraries = librariesIn(rows);
  return table(
    ['Case', 'Job', 'Our speed', 'Fastest peer', ...libraries],
    rows.map((row) => [
      row.id,
      row.job,
      show(speedRatio(row), ratio),
      fastestPeer(row) ?? '–',
      ...libraries.map((library) => cell(row, library, duration)),
    ]),
  );
}

const figureTable = (format) => (rows) => {
  const libraries = librariesIn(rows);
  return table(
    ['Case', 'Mode', ...libraries],
    rows.map((row) => [row.id, row.mode, ...libraries.map((name) => cell(row, name, format))]),
  );
};

const rebuiltTable = (rows) =>
  table(
    ['Case', 'Mode', 'Against `decode`', 'Against `is` first', ...librariesIn(rows)],
    rows.map((row) => [
      row.id,
      row.mode,
      show(speedRatio(row, 'io-ts-decode'), ratio),
      show(speedRatio(row, 'io-ts'), ratio),
      ...librariesIn(rows).map((library) => cell(row, library, duration)),
    ]),
  );

const scalingTable = (rows) =>
  table(
    ['Case', 'Mode', 'Input', 'Ten times the input', 'Growth'],
    growths(rows).map(({ id, mode, small, large, growth }) => [
      id,
      mode,
      show(small, duration),
      show(large, duration),
      show(growth, ratio),
    ]),
  );

const VALIDATING = ['valid', 'real', 'invalid', 'encode', 'cold'];

const section = (title, render, groups, mode) => ({ title, render, groups, mode });

const SECTIONS = [
  section('Time a call, code generation allowed', speedTable, VALIDATING, 'codegen'),
  section('Time a call, code generation forbidden', speedTable, VALIDATING, 'no-codegen'),
  section('Total time of the first calls', figureTable(duration), ['warm-up']),
  section('`fromIoTs`, time a call', rebuiltTable, ['from-io-ts']),
  section('Guards', speedTable, ['guards']),
  section('JSON text', speedTable, ['json']),
  section('Forms, code generation allowed', speedTable, ['forms'], 'codegen'),
  section('Forms, code generation forbidden', speedTable, ['forms'], 'no-codegen'),
  section('Streams, time an item or event', speedTable, ['items', 'events']),
  section('Scaling', scalingTable, ['scaling']),
  section('Bytes allocated by one `decode`', figureTable(size), ['garbage']),
  section('Peak resident memory for 1 GB', figureTable(size), ['resident']),
  section('Type instantiations', figureTable(count), ['types']),
  section('Browser bundle, minified and gzipped', figureTable(size), ['bundle']),
];

/** The results as Markdown, with a section for each kind of case that ran. */
export const renderTables = (results) =>
  SECTIONS.flatMap(({ title, render, groups, mode }) => {
    const rows = groups.flatMap((group) => select(results, group, mode));
    return rows.length > 0 ? [`### ${title}`, render(rows)] : [];
  }).join('\n\n');
