import { reachable } from '../model/graphs.js';
import { list } from './layout.js';
import { PRELUDE, PRELUDE_TYPES, REMEMBERING_ATTEMPT } from './prelude.js';
import { quote } from './text.js';

/** `Check` and `Problem` get a prefix, since many documents have a schema of that name. */
const TYPES = ['EgCheck', 'EgProblem', 'OutputFromCodec', 't', 'TypeFromCodec'];

const typeImport = (name: string): string => `type ${name.replace(/^Eg(.*)/, '$1 as $&')}`;

const VALUES = [
  'Codec',
  'DateFromISOString',
  'eg',
  'email',
  'greaterThan',
  'ipv4',
  'ipv6',
  'isoDate',
  'isoDateTime',
  'isRight',
  'lessThan',
  'max',
  'maxLength',
  'min',
  'minLength',
  'multipleOf',
  'pattern',
  'toIssues',
  'unique',
  'url',
  'uuid',
];

const GLOBALS = [
  'Array',
  'BigInt',
  'Date',
  'Exclude',
  'Infinity',
  'JSON',
  'Map',
  'Number',
  'Object',
  'RangeError',
  'RegExp',
  'Set',
];

/** Every name that a module may need, whether or not this one does, so that exports stay put. */
export const LIBRARY_NAMES = [
  ...TYPES,
  ...VALUES,
  ...GLOBALS,
  ...Object.keys(PRELUDE),
  ...PRELUDE_TYPES,
  'attempts',
];

/** Notes what a module uses, and writes the import and the definitions for it. */
export class Library {
  readonly #used = new Set<string>();

  use(name: string): string {
    this.#used.add(name);
    return name;
  }

  write(importFrom: string, hasRecursiveChecks: boolean): string[] {
    const prelude: typeof PRELUDE = {
      ...PRELUDE,
      ...(hasRecursiveChecks && { attempt: REMEMBERING_ATTEMPT }),
    };
    const used = reachable(this.#used, (name) => prelude[name]?.uses ?? []);
    const imports = [...VALUES, ...TYPES]
      .filter((name) => used.has(name))
      .sort((a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1))
      .map((name) => (TYPES.includes(name) ? typeImport(name) : name));
    return [
      imports.length > 0
        ? `import ${list('{', imports, '}')} from ${quote(importFrom)};`
        : 'export {};',
      ...Object.keys(prelude).flatMap((name) => (used.has(name) ? prelude[name].code : [])),
    ];
  }
}
