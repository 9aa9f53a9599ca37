import { expect, test } from 'vitest';
import eg from '../../src/index.js';
import { errorOf, expectMessage } from '../expectations.js';

test.each([
  ['string', 'a'],
  ['number', Infinity],
  ['NaN', NaN],
  ['bigint', 1n],
  ['symbol', Symbol('a')],
  ['function', () => 1],
  ['undefined', undefined],
  ['null', null],
  ['array', []],
  ['object', Object.create(null)],
  ['object', new (class Secret {})()],
  ['Date', new Date(0)],
  ['Map', new Map()],
  ['Promise', Promise.resolve()],
])('the kind received may be %s', (kind, value) => {
  expect(errorOf(eg.boolean, value).received).toBe(kind);
});

test.each([
  ['$plain_1', 'a.$plain_1'],
  ['two words', 'a["two words"]'],
  ['0', 'a["0"]'],
  ['', 'a[""]'],
  ['line\n\u001b', 'a["line\\n\\u001b"]'],
])('the key %j is written %s', (key, text) => {
  expectMessage(
    eg.recordOf(eg.recordOf(eg.null)),
    { a: { [key]: 1 } },
    `${text}: expected null, received number`,
  );
});

test('a huge key is cut in the message and whole in the path', () => {
  const key = 'k'.repeat(1e6);
  const { message, path } = errorOf(eg.recordOf(eg.null), { [key]: 1 });
  expect(message.length).toBeLessThan(300);
  expect(path).toEqual([key]);
});
