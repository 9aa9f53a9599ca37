import { test } from 'vitest';
import eg from '../../src/index.js';
import { expectMessage, expectVerdicts } from '../expectations.js';

const isCounts = eg.recordOf(eg.number);

test('a record checks its own enumerable values', () => {
  expectVerdicts(isCounts, {
    accepts: [{}, { a: 1, hasOwnProperty: 2 }, Object.create(null), Object.create({ a: 'x' })],
    refuses: [
      { a: 1, b: 'x' },
      JSON.parse('{"__proto__":"x"}'),
      [],
      null,
      Promise.resolve(),
      new Response(),
      new URLSearchParams('a=1'),
    ],
  });
  expectMessage(isCounts, { a: 1, b: null }, 'b: expected number, received null');
});
