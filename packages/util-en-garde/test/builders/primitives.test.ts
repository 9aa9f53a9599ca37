import { runInNewContext } from 'node:vm';
import { eg, t } from 'util-en-garde';
import { expect, test } from 'vitest';
import { expectAccepts, expectRefuses, refusals } from '../codec/verdicts.js';

const strings = ['', 'a', '1'];
const integers = [0, -0, -7, Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER];
const finites = [...integers, 1.5, 2 ** 53, Number.MIN_VALUE];
const numbers = [...finites, NaN, Infinity, -Infinity];
const functions = [() => {}, class {}, async () => {}];
const dates = [new Date(0), runInNewContext('new Date(0)')];
const boxed = [Object('a'), Object(1), Object(true)];
const nonDates = [new Date(NaN), Object.create(Date.prototype), { getTime: () => 0 }];
const others = [true, false, null, undefined, 1n, Symbol('s'), {}, []];
const everything = [strings, numbers, functions, dates, boxed, nonDates, others].flat();

test.each(
  Object.entries({
    string: strings,
    number: numbers,
    finite: finites,
    int: integers,
    bigint: [1n],
    boolean: [true, false],
    date: dates,
    null: [null],
    undefined: [undefined],
    void: [undefined],
    function: functions,
    any: everything,
    unknown: everything,
    never: [],
  }),
)('eg.%s accepts its own values and no others, alone or in a container', (name, own) => {
  const codec = eg[name];
  for (const value of everything) {
    const expectVerdict = own.includes(value) ? expectAccepts : expectRefuses;
    expectVerdict(codec, value);
    expectVerdict(eg.array(codec), [value]);
    expectVerdict(eg.object({ value: codec }), { value });
  }
  expect(codec.encode).toBe(t.identity);
});

test('eg.never.optional forbids a key', () => {
  const WithoutId = eg.object({ id: eg.never.optional });
  expectAccepts(WithoutId, {}, { id: undefined });
  expect(refusals(WithoutId, { id: 1 })).toEqual(['type id']);
});

test.each<[any, unknown, string]>([
  [eg.int, 1.5, 'safe integer, received a number with a fraction'],
  [eg.int.nullable, -(2 ** 53), 'safe integer, received a number beyond ±9007199254740991'],
  [eg.int, Infinity, 'safe integer, received an infinite number'],
  [eg.int, NaN, 'safe integer, received NaN'],
  [eg.finite, -Infinity, 'finite number, received an infinite number'],
  [
    eg.union([eg.string, eg.int]),
    0.5,
    '(string | safe integer), received a number with a fraction',
  ],
  [eg.array(eg.int), 0.5, 'Array<safe integer>, received number'],
  [eg.int.check(() => ({ code: 'type' })), 1, 'safe integer, received number'],
])('the issue says what is wrong with a number (%#)', (codec, value, words) => {
  expect(codec.safeDecode(value).issues).toMatchObject([{ message: `expected ${words}` }]);
});
