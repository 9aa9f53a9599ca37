import { parseArgs } from 'node:util';
import { type GenerateOptions, requireOptions } from '../options.js';

export const USAGE = `Writes En Garde codecs from an OpenAPI document or a JSON Schema.

Usage: en-garde-generate [file] [options]

The file is JSON or YAML. Without one, or with -, standard input is read.

  --out <file>            Write there, and not to standard output
  --name <name>           The export for a JSON Schema's root
  --only <a,b>            Just these schemas or operation ids, and what they refer to
  --dates date|string     What a date-time decodes to. Default: date
  --int64 number|bigint   What an int64 decodes to. Default: number
  --formats               Also check email, uuid, uri and the like
  --import-from <module>  The name under which util-en-garde is installed
  --check                 Write nothing, and fail if --out is not up to date
  --strict                Fail on a warning, and write nothing
  --help                  Show this
`;

export interface Arguments {
  /** Without it, standard input. */
  readonly file: string | undefined;
  readonly out: string | undefined;
  readonly check: boolean;
  readonly strict: boolean;
  readonly help: boolean;
  readonly options: GenerateOptions;
}

export function readArguments(args: string[]): Arguments {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      out: { type: 'string', short: 'o' },
      name: { type: 'string' },
      only: { type: 'string', multiple: true },
      dates: { type: 'string' },
      int64: { type: 'string' },
      formats: { type: 'boolean' },
      'import-from': { type: 'string' },
      check: { type: 'boolean' },
      strict: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const { out, name, dates, int64, formats, check = false, strict = false, help = false } = values;
  const only = values.only?.flatMap((names) => names.split(',').map((one) => one.trim()));
  const options = {
    name,
    only,
    dates,
    int64,
    formats,
    importFrom: values['import-from'],
  } as GenerateOptions;
  requireOptions(options);

  const [file, ...others] = positionals;
  if (others.length > 0) throw new TypeError(`Expected one file, received ${positionals.length}`);
  if (/^https?:\/\//i.test(file ?? '')) {
    throw new TypeError('This command never uses the network. Download the document first');
  }
  if (out === '') throw new TypeError('--out needs the name of a file');
  if (check && out === undefined) throw new TypeError('--check needs --out, the file to compare');
  return { file: file === '-' ? undefined : file, out, check, strict, help, options };
}
