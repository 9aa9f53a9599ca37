import {
  eg,
  min,
  reportFields,
  reportPaths,
  reportStructure,
  reportTree,
  t,
  toErrorTree,
  toIssues,
} from 'util-en-garde';
import { safeParseJson } from 'util-en-garde/json';
import { describe, expect, it } from 'vitest';

const throughJson = (issues) => JSON.parse(JSON.stringify(issues));

const Order = eg.object({
  id: eg.string,
  items: eg.array(eg.object({ count: eg.int.check(min(1, 'Too few')) })),
});
const order = Order.safeDecode({ items: [{ count: 0 }, { count: 'two' }] });
const plain = t.type({ a: t.union([t.string, t.number]) }).decode({ a: null }).left;

describe.each([
  ['fields and items', order],
  ['the root', eg.string.safeDecode(Promise.resolve())],
  ['flawed numbers', eg.array(eg.int).safeDecode([1.5, 2 ** 53, Infinity, NaN])],
  ['an unknown key', eg.exactStrict(eg.object({})).safeDecode(JSON.parse('{"__proto__":1}'))],
  ['a list that was cut', eg.array(eg.null).withLimits({ maxIssues: 1 }).safeDecode([1, 2])],
  ['JSON text', safeParseJson(eg.array(eg.bigint), '[1.5]')],
  ['plain io-ts', { errors: plain, issues: toIssues(plain) }],
])('the issues of %s', (_, failure) => {
  it.each([reportFields, reportStructure, reportPaths])(
    'report as the failure does: %o',
    (report) => {
      expect(report(failure.issues)).toEqual(report(failure));
    },
  );

  it.each([reportFields, reportStructure])('do so after JSON too: %o', (report) => {
    expect(report(throughJson(failure.issues))).toEqual(report(failure));
  });
});

it('tells a default message from a custom one after JSON', () => {
  const { issues } = eg.tuple([eg.int, eg.int.withMessage('Whole')]).safeDecode([1.5, 1.5]);
  expect(reportStructure(throughJson(issues))).toEqual({
    0: 'Expecting "safe integer".',
    1: 'Whole',
  });
});

it('shows the kind of a value that JSON has dropped', () => {
  expect(reportPaths(throughJson(order.issues))).toEqual([
    'Expecting string at id but instead got: undefined',
    'Expecting safe integer at items[0].count but instead got: number (Too few)',
    'Expecting safe integer at items[1].count but instead got: string',
  ]);
});

it('draws the paths of issues as a tree', () => {
  const drawing = (value) =>
    [
      'Expected a valid object',
      '└─ Invalid key "items"',
      '   └─ Expected a valid array',
      '      └─ Invalid index 1',
      '         └─ Expected a valid object',
      '            └─ Invalid key "count"',
      `               └─ Expected safe integer, but was ${value}`,
    ].join('\n');
  expect(reportTree(order.issues.slice(2))).toBe(drawing('"two"'));
  expect(reportTree(throughJson(order.issues.slice(2)))).toBe(drawing('string'));
  expect(toErrorTree(order.issues).errors.items.errors[0]).toMatchObject([
    0,
    { errors: { count: { type: 'Leaf', actual: 0, message: 'Too few' } } },
  ]);
});

it('gives `message` the very issues of the list', () => {
  const issues = throughJson(order.issues);
  const message = (issue) => `#${issues.indexOf(issue)}`;
  expect(Object.values(reportFields(issues, { message }))).toEqual([['#0'], ['#1'], ['#2']]);
});

it('stays short and printable, whatever a received issue holds', () => {
  const text = '\n\u001b[2J'.repeat(10_000);
  const path = Array(50_000).fill('a');
  const issues = [{ code: text, path, expected: text, received: text, message: text }];
  expect(reportPaths(issues)[0]).toMatch(/^\P{Cc}{1,20000}$/u);
  expect(reportTree(issues)).toMatch(/^[\P{Cc}\n]{1,30000}$/u);
});

it.each([reportFields, reportStructure, reportPaths, reportTree, toErrorTree])(
  '%o refuses a list that holds something else',
  (report) => {
    const [issue] = throughJson(order.issues);
    for (const other of [null, plain[0], { ...issue, path: 'id' }, { ...issue, path: [null] }]) {
      expect(() => report([issue, other])).toThrow('or a list of issues, received array');
    }
  },
);
