import { inspect } from 'node:util';
import * as ioTsTypes from 'io-ts-types';
import { eg, min, reportFields, reportPaths, reportTree, toIssues, unique } from 'util-en-garde';
import { fromStrings } from 'util-en-garde/strings';
import { expect, test, vi } from 'vitest';
import { faults, issuesOf, places, read } from './outcomes.js';

const Row = eg.object({ n: eg.int.check(min(1)) });
const Rows = eg.object({ rows: eg.array(Row) });
const secondRow = () => ({ code: 'custom', path: ['rows', 1, 'n'] });

test('a path holds the index that was submitted', () => {
  expect(faults(Rows, 'rows[9].n=x&rows[2].n=1&rows.5.n=0')).toEqual([
    ['min', 'rows', 5, 'n'],
    ['type', 'rows', 9, 'n'],
  ]);
  expect(faults(eg.object({ a: eg.set(eg.int) }), 'a=&a=1&a=x')).toEqual([['type', 'a', 2]]);
  expect(faults(eg.object({ a: eg.array(Rows) }), 'a.3.rows.4.n=')).toEqual([
    ['missing', 'a', 3, 'rows', 4, 'n'],
  ]);
});

test('so does the path of a check, wherever it is declared', () => {
  const query = 'rows[3].n=1&rows[8].n=1';
  expect(faults(eg.object({ rows: eg.array(Row).check(unique()) }), query)).toEqual([
    ['not_unique', 'rows', 8],
  ]);
  const expected = [['custom', 'rows', 8, 'n']];
  expect(faults(Rows.check(secondRow), query)).toEqual(expected);
  expect(faults(Rows.checkFields(['rows'], secondRow), query)).toEqual(expected);
  const outer = fromStrings(Rows).describe('Rows').check(secondRow);
  expect(places(outer.safeDecode(query).issues)).toEqual(expected);
  const fields = fromStrings(Rows).checkFields(['rows'], secondRow);
  expect(places(fields.safeDecode(query).issues)).toEqual(expected);
  const piped = fromStrings(Rows).pipe(Rows.check(secondRow));
  expect(places(piped.safeDecode(query).issues)).toEqual(expected);
});

test('so do those of a lenient array, and of a check on what it kept', () => {
  const onDrop = vi.fn<(value?: any) => any>();
  const Lenient = eg.object({ rows: eg.lenientArray(Row, onDrop) });
  const query = 'rows[2].n=x&rows[4].n=1&rows[6].n=1';
  expect(read(Lenient, query)).toEqual({ rows: [{ n: 1 }, { n: 1 }] });
  expect(onDrop.mock.calls.map(([issues]) => places(issues))).toEqual([[['type', 'rows', 2, 'n']]]);
  expect(faults(Lenient.check(secondRow), query)).toEqual([['custom', 'rows', 6, 'n']]);
});

test("so do io-ts's errors, those of a foreign type too", () => {
  const Foreign = eg.object({ a: eg.array(ioTsTypes.NumberFromString), b: eg.array(eg.int) });
  const { left } = fromStrings(Foreign).decode('a[5]=x&b[7]=y');
  expect(left.map(({ context }) => context.map(({ key }) => key).join('.'))).toEqual([
    '.a.5',
    '.b.7',
  ]);
  expect(toIssues(left).map(({ path, value }) => [...path, value])).toEqual([
    ['a', 5, 'x'],
    ['b', 7, 'y'],
  ]);
});

test('inside another codec, the path goes on from there', () => {
  const Request = eg.object({ queries: eg.array(fromStrings(Rows)) });
  expect(places(Request.safeDecode({ queries: ['rows[7].n=x'] }).issues)).toEqual([
    ['type', 'queries', 0, 'rows', 7, 'n'],
  ]);
});

test('the reporters show what was submitted, and a log shows none of it', () => {
  const result = fromStrings(Rows).safeDecode('rows[7].n=hunter2');
  expect(reportFields(result)).toEqual({ 'rows[7].n': ['must be a decimal number'] });
  expect(reportPaths(result).join()).toMatch(/rows\[7\]\.n.*hunter2/);
  expect(reportTree(result)).toContain('hunter2');
  expect(inspect(result, { depth: null }) + JSON.stringify(result)).not.toContain('hunter2');
});

test('a message of the codec words text that cannot be read', () => {
  const Age = eg.object({ age: eg.int.withMessage('Give your age') }).withMessage('Send a form');
  for (const query of ['age=x', 'age=1,5', 'age=', 'age=1&age=2'])
    expect(issuesOf(Age, query)).toMatchObject([{ message: 'Give your age' }]);
  expect(issuesOf(Age, null)).toMatchObject([{ message: 'Send a form' }]);
});

test('checkFields runs while another field cannot be read', () => {
  const Form = eg
    .object({ age: eg.int, low: eg.int, high: eg.int })
    .checkFields(['low', 'high'], ({ low, high }) =>
      low < high ? undefined : { code: 'custom', path: ['high'] },
    );
  expect(faults(Form, 'age=x&low=10&high=9')).toEqual([
    ['type', 'age'],
    ['custom', 'high'],
  ]);
});

test('each callback runs once, cold and hot', () => {
  const [check, supply, decode] = [
    vi.fn<(value?: any) => any>(),
    vi.fn<(value?: any) => any>(() => 1),
    vi.fn<(value?: any) => any>((n) => n),
  ];
  const Converted = eg.convert(eg.int, eg.int, { decode, encode: (n) => n });
  const Form = fromStrings(
    eg.object({
      a: eg.union([eg.boolean, eg.object({ n: eg.int.check(check) })]),
      b: eg.int.withDefault(supply),
      c: eg.array(Converted),
    }),
  );
  for (let call = 1; call <= 500; call++) {
    expect(Form.assertDecode('a.n=2&c=3')).toEqual({ a: { n: 2 }, b: 1, c: [3] });
    expect([check, supply, decode].map(({ mock }) => mock.calls.length)).toEqual([
      call,
      call,
      call,
    ]);
  }
});
