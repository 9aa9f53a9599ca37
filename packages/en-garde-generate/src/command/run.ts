import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { getSystemErrorMap } from 'node:util';
import { printable } from '../code/text.js';
import { generate, type Generated } from '../generate.js';
import { type Arguments, readArguments, USAGE } from './arguments.js';
import { textOf } from './encodings.js';
import { isSameFile, isUpToDate, replaceFile } from './files.js';
import { InputError } from './input-error.js';
import { parseDocument } from './parse.js';

const Status = { Done: 0, Failed: 1, Misused: 2 } as const;

function say(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

function fail(line: string): number {
  say(line);
  return Status.Failed;
}

function explain(error: unknown, fileName: string): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  const where = error instanceof InputError ? ` (line ${error.line}, column ${error.column})` : '';
  return `${fileName}: ${getSystemErrorMap().get(errno ?? 0)?.[1] ?? message}${where}`;
}

function deliver(code: string, { out, check, file }: Arguments): number {
  if (out === undefined) process.stdout.write(code);
  else if (file !== undefined && isSameFile(file, out)) return fail(`${out} is the input itself`);
  else if (isUpToDate(out, code)) return Status.Done;
  else if (check) return fail(`${out} is not up to date. Run the command without --check`);
  else replaceFile(out, code);
  return Status.Done;
}

async function run(args: Arguments): Promise<number> {
  const { file, options } = args;
  let generated: Generated;
  try {
    const bytes = file === undefined ? await buffer(process.stdin) : readFileSync(file);
    generated = generate(parseDocument(textOf(bytes), file ?? ''), options);
  } catch (error) {
    return fail(explain(error, file ?? '<stdin>'));
  }
  const { code, warnings } = generated;
  for (const { pointer, message } of warnings) say(`warning: ${pointer}: ${message}`);
  if (args.strict && warnings.length > 0) {
    return fail('Nothing was written, because --strict allows no warning');
  }
  try {
    return deliver(code, args);
  } catch (error) {
    return fail(explain(error, args.out ?? '<stdout>'));
  }
}

/** Does what the command's arguments ask, and gives its exit status. */
export async function runCommand(argv: string[]): Promise<number> {
  let args: Arguments;
  try {
    args = readArguments(argv);
  } catch (error) {
    say((error as Error).message.replaceAll('\n', ' '));
    say('See en-garde-generate --help');
    return Status.Misused;
  }
  if (args.help) {
    process.stdout.write(USAGE);
    return Status.Done;
  }
  if (args.file !== undefined || !process.stdin.isTTY) return run(args);
  process.stderr.write(USAGE);
  return Status.Misused;
}
