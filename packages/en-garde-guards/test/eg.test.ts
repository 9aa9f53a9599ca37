import { expect, test } from 'vitest';
import eg from '../src/index.js';
import { expectVerdicts } from './expectations.js';

const samples = {
  string: ['', 'a'],
  number: [0, -1.5, NaN, Infinity],
  boolean: [true, false],
  bigint: [0n],
  symbol: [Symbol('a')],
  null: [null],
  undefined: [undefined],
};
const everything = [...Object.values(samples).flat(), {}, [], Object('a'), Object(1), () => 1];

test.each(Object.entries(samples))('eg.%s accepts its own kind and no other', (name, accepts) => {
  expectVerdicts(eg[name], {
    accepts,
    refuses: everything.filter((value) => !accepts.includes(value)),
  });
  expect(eg[name].name).toBe(name);
});

test('eg.unknown accepts everything', () => {
  expectVerdicts(eg.unknown, { accepts: everything });
});

test('eg.array is eg.arrayOf', () => {
  expect(eg.array).toBe(eg.arrayOf);
});
