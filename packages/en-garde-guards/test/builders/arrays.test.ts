import { test } from 'vitest';
import eg from '../../src/index.js';
import { expectMessage, expectVerdicts } from '../expectations.js';

test('an array needs every item to pass, and a hole reads undefined', () => {
  expectVerdicts(eg.arrayOf(eg.number), {
    accepts: [[], [1, 2]],
    refuses: [[1, 'a'], [1, , 3], { length: 0 }, new Uint8Array(1), ''],
  });
  expectVerdicts(eg.arrayOf(eg.number.optional), { accepts: [[1, , 3]] });
});

test.each([
  ['arguments', eg.tuple(eg.string, eg.number.optional)],
  ['a list', eg.tuple([eg.string, eg.number.optional])],
])('a tuple made from %s may be short of optional items, and never long', (_, isEntry) => {
  expectVerdicts(isEntry, {
    accepts: [['a', 1], ['a']],
    refuses: [[], [1, 'a'], ['a', 1, undefined], { 0: 'a', length: 1 }],
  });
  expectMessage(isEntry, ['a', 'b'], '[1]: expected number | undefined, received string');
  expectMessage(isEntry, ['a', 1, 2], 'expected [string, number | undefined], received array');
});
