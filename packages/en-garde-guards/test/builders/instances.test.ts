import { test } from 'vitest';
import eg from '../../src/index.js';
import { expectMessage, expectVerdicts } from '../expectations.js';

test('instanceOf accepts instances of the class and of its subclasses', () => {
  expectVerdicts(eg.instanceOf(Error), {
    accepts: [new Error(), new TypeError()],
    refuses: [Error, { message: '' }, null],
  });
  expectMessage(eg.instanceOf(Date), '2020', 'expected Date, received string');
});

test('a set needs every item to pass', () => {
  const isTags = eg.setOf(eg.string);
  expectVerdicts(isTags, {
    accepts: [new Set(), new Set('ab')],
    refuses: [['a'], new Map(), Object.create(Set.prototype)],
  });
  expectMessage(isTags, new Set(['a', 1]), '[1]: expected string, received number');
});

test('a map needs every key and value to pass, and its path shows no key', () => {
  const isAges = eg.mapOf(eg.string, eg.number);
  expectVerdicts(isAges, {
    accepts: [new Map(), new Map([['a', 1]])],
    refuses: [[['a', 1]], new Set([['a', 1]])],
  });
  expectMessage(isAges, new Map([[1, 1]]), '[0][0]: expected string, received number');
  expectMessage(isAges, new Map([['a', 'b']]), '[0][1]: expected number, received string');
  expectMessage(isAges, {}, 'expected Map<string, number>, received object');
});
