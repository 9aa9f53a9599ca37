import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { eg } from 'util-en-garde';
import { JsonNumberText, parseJson } from 'util-en-garde/json';
import { expect, test } from 'vitest';
import { thrownBy } from './outcomes.js';

const COUNT = 24_000;
const linesOf = (rowAt) => `[\n${Array.from({ length: COUNT }, (_, at) => rowAt(at)).join(',\n')}]`;

test('each of many dropped rows is reported once, in order and at its place', () => {
  const places = [];
  const Rows = eg.lenientArray(eg.object({ n: eg.bigint }), ([{ path, line, column }]) =>
    places.push(`${path[0]} ${line}:${column}`),
  );
  const rows = parseJson(
    Rows,
    linesOf((at) => `${' '.repeat(at % 3)}{"n":${at % 2 ? at : null}}`),
  );
  expect(rows).toHaveLength(COUNT / 2);
  expect(places).toEqual(
    Array.from({ length: COUNT / 2 }, (_, half) => half * 2).map(
      (at) => `${at} ${at + 2}:${6 + (at % 3)}`,
    ),
  );
});

test('`onDrop` runs outside the reading, and what it throws is passed on', () => {
  const Rows = eg.lenientArray(eg.string, () => {
    throw new Error(JsonNumberText.assertDecode(7));
  });
  expect(thrownBy(() => parseJson(Rows, linesOf(String))).message).toBe('7');
});

test('no row is reported from a text that breaks a limit', () => {
  let calls = 0;
  const Rows = eg.lenientArray(eg.union([eg.int, eg.bigint]), () => calls++);
  const text = linesOf((at) => (at < COUNT - 1 ? 'null' : '1e10000'));
  expect([thrownBy(() => parseJson(Rows, text)).reason, calls]).toEqual(['too_many_digits', 0]);
});

test('450 kB of dropped rows fit in a heap of 128 MB', () => {
  const program = `
    const { eg } = require('util-en-garde');
    const Row = eg.object({ id: eg.number, a: eg.string, b: eg.string, c: eg.string });
    let last;
    const Rows = eg.lenientArray(Row, (issues) => (last = issues[3]));
    require('util-en-garde/json').parseJson(Rows, '[' + Array(150000).fill('{}') + ']');
    console.log(last.path.join(), last.column);`;
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=128', '-e', program], {
    cwd: fileURLToPath(new URL('../..', import.meta.url)),
    encoding: 'utf8',
  });
  expect(stdout).toBe('149999,c 449999\n');
});

// Reading the key anew for each row would take minutes.
test('a long key of digits above many dropped rows is not read again for each', () => {
  const key = '1'.repeat(1e6);
  let column;
  const Rows = eg.lenientArray(eg.string, ([issue]) => (column = issue.column));
  const text = `{"${key}":[${Array(COUNT).fill(1).join()}]}`;
  expect(parseJson(eg.record(eg.string, Rows), text)[key]).toEqual([]);
  expect(column).toBe(text.length - 2);
});
