import { withMessage } from 'io-ts-types';
import {
  eg,
  reportFields,
  reportPaths,
  reportStructure,
  reportTree,
  t,
  toErrorTree,
} from 'util-en-garde';
import { describe, expect, it } from 'vitest';
import { errorOf, errorsOf } from '../issues/failures.js';

const reporters = [reportPaths, reportTree, reportStructure, reportFields, toErrorTree];
const huge = '\n\u001b[2Jx'.repeat(1_700_000);

function expectTame(errors, longest = 3000) {
  const paths = reportPaths(errors);
  const tree = reportTree(errors);
  const data = [reportStructure(errors), reportFields(errors)].map((it) => JSON.stringify(it));
  for (const text of [paths.join(), tree, ...data]) expect(text.length).toBeLessThan(longest);
  expect(paths.join()).not.toMatch(/[\p{Cc}\u2028\u202e]/u);
  for (const line of tree.split('\n').slice(1)) expect(line).toMatch(/^[│ ]*[├└]─ \P{Cc}*$/u);
}

function nest(depth, wrap) {
  let value = 1;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

describe.each(reporters.map((report) => [report.name, report]))('%s', (_, report) => {
  it('takes errors, a failed safeDecode or an error, and works as a callback', () => {
    const Data = eg.object({ a: eg.string });
    const errors = errorsOf(Data, {});
    const failures = [Data.safeDecode({}), errorOf(Data, {}), { errors }];
    expect(failures.map(report)).toEqual(Array(3).fill(report(errors)));
  });

  it('says what it takes when it is given something else', () => {
    const others = [eg.string.decode(1), eg.string.safeDecode(''), new AggregateError([1]), null];
    for (const other of others) expect(() => report(other)).toThrow(/^Expected io-ts errors/);
  });

  it('takes an error without a context', () => {
    expect(JSON.stringify(report([{ value: 1, context: [], message: 'lost' }]))).toContain('lost');
  });
});

it('reports no errors as nothing', () => {
  expect(reporters.map((report) => report([]))).toMatchObject([
    [],
    'No errors',
    {},
    {},
    { type: 'And', errors: [] },
  ]);
});

describe.each([
  ['our codecs', eg],
  ['plain io-ts', { ...t, object: t.type }],
])('reports from %s', (_, { object, record, array, string, boolean, recursion }) => {
  const cycle = {};
  cycle.left = cycle.right = cycle;
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();

  it.each([
    ['a bigint', () => 1n],
    ['NaN', () => NaN],
    ['a symbol', () => Symbol(huge)],
    ['a function', () => () => {}],
    ['a cycle', () => cycle],
    ['a 10 MB string', () => huge],
    ['a huge sparse array', () => Array(2 ** 32 - 1)],
    ['a deep array', () => nest(100_000, (inner) => [inner])],
    ['a value that doubles at each level', () => nest(100, (inner) => ({ a: inner, b: inner }))],
    ['an object without a prototype', () => Object.create(null)],
    ['a revoked proxy', () => revoked.proxy],
    ['a false Date', () => ({ [Symbol.toStringTag]: 'Date' })],
  ])('stay short and printable for %s', (_name, make) => {
    expectTame(errorsOf(object({ a: boolean }), { a: make() }));
  });

  it('stay short and printable for a huge key with newlines and escapes', () => {
    expectTame(errorsOf(record(string, boolean), { [huge]: 1, 'a\u2028\u202e\u009b': 1 }));
  });

  it('stay short and printable for a message that quotes the input', () => {
    expectTame(errorsOf(withMessage(boolean, String), huge), 10_000);
  });

  it('stay short for a mistake 900 levels down, and still name it', () => {
    const errors = errorsOf(
      recursion('List', (self) => array(self)),
      nest(900, (inner) => [inner]),
    );
    expectTame(errors, 15_000);
    expect(reportTree(errors)).toMatch(/Expected List, but was 1$/);
    expect(JSON.stringify(reportStructure(errors))).toContain('Expecting \\"List\\".');
  });

  it.each(['__proto__', 'toString', 'constructor', 'hasOwnProperty'])(
    'have %s as an own key',
    (key) => {
      const errors = errorsOf(record(string, object({ admin: boolean })), { [key]: { admin: 1 } });
      expect(Object.entries(reportStructure(errors))).toEqual([
        [key, { admin: 'Expecting "boolean".' }],
      ]);
      expect(Object.keys(toErrorTree(errors).errors)).toEqual([key]);
      expect(Object.keys(reportFields(errorsOf(record(string, boolean), { [key]: 1 })))).toEqual([
        key,
      ]);
      expect({}).not.toHaveProperty('admin');
    },
  );

  it('show no input value in a structure or in fields', () => {
    const errors = errorsOf(object({ a: boolean, b: string }), { a: 'hunter2', b: 'hunter2' });
    expect(JSON.stringify([reportStructure(errors), reportFields(errors)])).not.toContain(
      'hunter2',
    );
  });
});

it('reports cyclic input to a recursive codec briefly', () => {
  const cycle = {};
  cycle.next = cycle;
  const errors = errorsOf(
    eg.recursion('Link', (self) => eg.object({ next: self.optional })),
    cycle,
  );
  expectTame(errors, 15_000);
  expect(reportTree(errors)).toContain('cyclic');
});

it('reports a million wrong items as a thousand', () => {
  const errors = errorsOf(eg.array(eg.string), Array(1_000_000).fill(0));
  expectTame(errors, 100_000);
  expect(reportStructure(errors)['']).toContain('cut');
});
