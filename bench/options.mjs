import { parseArgs } from 'node:util';
import { cases, librariesOf, MODES } from './cases.mjs';

/** Unless --passes is given, no pass but the first goes on after this. */
const SECONDS_FOR_PASSES = 440;

const list = { type: 'string', multiple: true };

const FLAGS = {
  case: list,
  library: list,
  mode: list,
  passes: { type: 'string' },
  time: { type: 'string', default: '100' },
  check: { type: 'boolean' },
  write: { type: 'boolean' },
};

/** A test for the names given to a flag; without the flag, every name passes. */
function filterOf(flag, given, known) {
  const names = given?.flatMap((value) => value.split(','));
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new Error(
      `Unknown --${flag} "${unknown}". Choose from: ${[...new Set(known)].join(' ')}`,
    );
  }
  return (name) => names?.includes(name) ?? true;
}

function countOf(flag, text) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes a positive whole number`);
  return Number(text);
}

/** Reads the command line. `rows` has one element for each case and mode that is to run. */
export function readOptions(args) {
  const { values } = parseArgs({ args, options: FLAGS });
  const caseNames = cases.flatMap(({ group, id }) => [group, id]);
  const libraryNames = cases.flatMap(({ libraries }) => libraries);
  const hasCase = filterOf('case', values.case, caseNames);
  const hasLibrary = filterOf('library', values.library, libraryNames);
  const hasMode = filterOf('mode', values.mode, MODES);

  const rows = cases
    .filter(({ group, id }) => hasCase(group) || hasCase(id))
    .flatMap((chosen) =>
      chosen.modes.filter(hasMode).map((mode) => {
        const libraries = librariesOf(chosen, mode).filter(hasLibrary);
        return { ...chosen, mode, libraries, ours: chosen.libraries[0] };
      }),
    )
    .filter(({ libraries }) => libraries.length > 0);

  if (rows.length === 0) throw new Error('No case runs that library in that mode');
  const partial = Boolean(values.case ?? values.library ?? values.mode);
  if (values.write && partial) {
    throw new Error('--write needs a full run, without --case, --library or --mode');
  }
  return {
    rows,
    partial,
    check: values.check,
    write: values.write,
    passes: countOf('passes', values.passes ?? (partial ? '3' : '6')),
    seconds: values.passes ? Infinity : SECONDS_FOR_PASSES,
    time: countOf('time', values.time),
  };
}
