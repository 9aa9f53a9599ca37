// These run the built command.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { generate } from 'en-garde-generate';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { object } from '../fixtures/modules.js';

const bin = fileURLToPath(new URL('../../bin.js', import.meta.url));
const schema = { title: 'Café', enum: ['no', '2024-01-31'] };
const YAML = '# A comment\n<<: { title: Café }\nenum:\n  - no\n  - 2024-01-31\n';
const { code } = generate(schema);

let cwd;
beforeEach(() => void (cwd = mkdtempSync(join(tmpdir(), 'en-garde-generate-'))));
afterEach(() => rmSync(cwd, { recursive: true }));

const write = (name, content) => writeFileSync(join(cwd, name), content);
const read = (name) => readFileSync(join(cwd, name), 'utf8');
function run(args, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], { cwd, input });
  return { status, stdout: String(stdout), stderr: String(stderr) };
}

const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['JSON', JSON.stringify(schema)],
  ['YAML', YAML],
  ['YAML with a mark and CRLF', `\ufeff${YAML.replaceAll('\n', '\r\n')}`],
  ['YAML with CR', YAML.replaceAll('\n', '\r')],
  ['YAML in braces', '{ title: Café, enum: [no, 2024-01-31] }'],
  ['UTF-16LE with a mark', utf16(`\ufeff${JSON.stringify(schema)}`)],
  ['UTF-16LE', utf16(YAML)],
  ['UTF-16BE with a mark', utf16(`\ufeff${YAML}`).swap16()],
  ['UTF-16BE', utf16(JSON.stringify(schema)).swap16()],
])('it reads %s from standard input', (_, input) => {
  expect(run([], input)).toEqual({ status: 0, stdout: code, stderr: '' });
});

test('--out writes a file, and --check says whether it is up to date', () => {
  write('in.yaml', YAML);
  const args = ['in.yaml', '--out', 'src/api.ts'];
  expect(run([...args, '--check']).status).toBe(1);
  expect(readdirSync(cwd)).toEqual(['in.yaml']);
  expect(run(args)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(read('src/api.ts')).toBe(code);
  expect(readdirSync(join(cwd, 'src'))).toEqual(['api.ts']);
  write('src/api.ts', code.replaceAll('\n', '\r\n'));
  expect(run([...args, '--check']).status).toBe(0);
  write('src/api.ts', 'old');
  expect(run([...args, '--check'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('not up to date'),
  });
  expect(read('src/api.ts')).toBe('old');
});

test('each option has its flag', () => {
  const formats = { at: { format: 'date-time' }, id: { type: 'integer', format: 'int64' } };
  const document = { ...object(formats), $defs: { A: true, B: true, C: true } };
  const flags =
    '- --name Root --only Root,A --only B --dates string --int64 bigint --formats --import-from en-garde';
  const options = {
    name: 'Root',
    only: ['Root', 'A', 'B'],
    dates: 'string',
    int64: 'bigint',
    formats: true,
    importFrom: 'en-garde',
  };
  expect(run(flags.split(' '), JSON.stringify(document)).stdout).toBe(
    generate(document, options).code,
  );
});

test('a warning goes to standard error, and fails only under --strict', () => {
  const stderr = 'warning: #: the $ref "a.json" is outside the document, so it is not enforced\n';
  expect(run([], '$ref: a.json')).toMatchObject({ status: 0, stderr });
  expect(run(['--strict', '--out', 'api.ts'], '$ref: a.json').status).toBe(1);
  expect(readdirSync(cwd)).toEqual([]);
});

test.each([
  ['in.json', '{\n  "a": 1,\n}', 'JSON does not allow a trailing comma (line 2, column 9)'],
  ['in.json', '{\n  "a": "b', 'The JSON is cut off (line 2, column 10)'],
  ['in.json', '{\n  // a\n}', 'JSON does not allow comments (line 2, column 3)'],
  ['in', '{"a": 1\n "b": 2}', 'not valid JSON: comma expected (line 2, column 2)'],
  ['in.json', '{"a": NaN}', 'not valid JSON: unexpected "NaN" (line 1, column 7)'],
  ['in.yaml', 'a: 1\nb: 2\na: 3', 'duplicated mapping key (line 3, column 1)'],
  ['in.yaml', 'a: 1\n---\nb: 2', 'holds 2 documents, and one is expected (line 2, column 1)'],
  [
    'in.yaml',
    Buffer.from('a: 1\nb: é!', 'latin1'),
    'not valid UTF-8; save the text as UTF-8 (line 2, column 4)',
  ],
  ['in.yaml', Buffer.from([0x1f, 0x8b, 8]), 'gzip'],
  ['in.yaml', Buffer.from([0x61, 0, 0, 0]), 'UTF-32'],
  ['in.yaml', '<!DOCTYPE html>', 'HTML or XML'],
  ['in.json', ' \n', 'The text is empty'],
  ['in.yaml', 'Not found', 'received string'],
])('%s with %j fails with its cause, and leaves the old file whole', (name, content, cause) => {
  write(name, content);
  write('api.ts', 'old');
  const { status, stdout, stderr } = run([name, '--out', 'api.ts']);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/^in.*\n$/);
  expect(stderr).toContain(cause);
  expect(read('api.ts')).toBe('old');
});

test.each([
  [['missing.yaml'], 1, 'missing.yaml: no such file or directory'],
  [['in.yaml', '--out', 'in.yaml'], 1, 'is the input itself'],
  [['in.yaml', '--out', '.'], 1, 'directory'],
  [['in.yaml', '--only', 'Pet'], 1, 'no schema or operation id "Pet"'],
  [['in.yaml', '--check'], 2, '--check needs --out'],
  [['in.yaml', '--dates', 'iso'], 2, 'Expected "date" or "string"'],
  [['in.yaml', '--fast'], 2, "Unknown option '--fast'"],
  [['in.yaml', 'other.yaml'], 2, 'Expected one file'],
])('%j fails', (args, status, cause) => {
  write('in.yaml', YAML);
  expect(run(args)).toEqual({ status, stdout: '', stderr: expect.stringContaining(cause) });
  expect(read('in.yaml')).toBe(YAML);
});
