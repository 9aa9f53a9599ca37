import { expect, test } from 'vitest';
import eg from '../../src/index.js';
import { expectVerdicts } from '../expectations.js';

test('a literal compares with ===', () => {
  expectVerdicts(eg.literal(0), { accepts: [0, -0], refuses: ['0', false, 0n, null] });
  expectVerdicts(eg.literal(NaN), { refuses: [NaN] });
  expectVerdicts(eg.oneOfLiterals('a', 1n, null, NaN), {
    accepts: ['a', 1n, null],
    refuses: ['A', 1, undefined, NaN],
  });
});

test('literals are named the way that source code spells them', () => {
  expect(eg.oneOfLiterals('a\n', 1, 1n, true, Symbol('s')).name).toBe(
    '"a\\n" | 1 | 1n | true | Symbol(s)',
  );
});

test('an enum accepts its values and refuses its names', () => {
  enum Mixed {
    Zero,
    Alias = 0,
    Half = -0.5,
    Text = 'text',
    Pointer = 'Zero',
  }
  expectVerdicts(eg.enum(Mixed), {
    accepts: [0, -0.5, 'text', 'Zero'],
    refuses: ['Alias', 'Half', 'Text', '0', 1],
  });
});

test('an object of constants is an enum, whatever its keys', () => {
  expectVerdicts(eg.enum({ 200: 200, 404: 'gone', a: 'a' }), {
    accepts: [200, 'gone', 'a'],
    refuses: [404],
  });
  expectVerdicts(eg.enum({}), { refuses: [undefined] });
});
