import { expect, test } from 'vitest';
import eg from '../../src/index.js';
import { expectMessage, expectVerdicts } from '../expectations.js';

const isEven = (value) => value % 2 === 0;

test('a plain predicate composes, under its own name', () => {
  expectVerdicts(eg.arrayOf(isEven), { accepts: [[2]], refuses: [[1]] });
  expectMessage(eg.object({ n: isEven }), { n: 1 }, 'n: expected isEven, received number');
  expectMessage(
    eg.arrayOf(() => false),
    [1],
    '[0]: expected custom, received number',
  );
});

test('eg.guard adds a name and .optional, and leaves the function alone', () => {
  const guard = eg.guard(Object.freeze(isEven), 'even number');
  expectVerdicts(guard.optional, { accepts: [2, undefined], refuses: [1] });
  expect([guard.name, eg.guard(isEven).name, isEven.name]).toEqual([
    'even number',
    'isEven',
    'isEven',
  ]);
});

test('naming one of our guards keeps its paths', () => {
  const isUser = eg.guard(eg.object({ id: eg.number }), 'User');
  expectMessage(isUser.nullable, 1, 'expected User | null, received number');
  expectMessage(isUser, {}, 'id: expected number, received undefined');
});

test('a predicate gets the value alone, and its truthy answer becomes true', () => {
  const calls = [];
  expect(['a'].map(eg.tuple((...all) => calls.push(all)))).toEqual([false]);
  expect([['a']].map(eg.tuple((...all) => calls.push(all)))).toEqual([true]);
  expect(calls).toEqual([['a']]);
});

test('a refinement sees only what passed its base', () => {
  const seen = [];
  const isPort = eg.refine(eg.number, (n) => seen.push(n) > 0 && n > 0, 'port');
  expectVerdicts(isPort, { accepts: [80], refuses: [0, '80'] });
  expect(seen).toEqual([80, 0]);
  expectMessage(isPort, 0, 'expected port, received number');
  expect(eg.refine(eg.number, isEven).name).toBe('number & isEven');
});

test('an async predicate lets nothing through', () => {
  expectVerdicts(
    eg.refine(eg.string, async () => false),
    { refuses: ['a'] },
  );
});

test('a predicate that throws refuses the value, at its path, without its words', () => {
  const guard = eg.object({ body: eg.refine(eg.string, (text) => JSON.parse(text), 'JSON') });
  expectMessage(guard, { body: 'secret' }, 'body: expected JSON, received string (check threw)');
});

test('the guards that a predicate calls do not leak into the path', () => {
  const inner = eg.object({ elsewhere: eg.string });
  const direct = (value) => inner({ value });
  const validated = (value) => !inner['~standard'].validate({ value }).issues;
  expectMessage(eg.object({ a: direct }), {}, 'a: expected direct, received undefined');
  expectMessage(eg.object({ a: validated }), {}, 'a: expected validated, received undefined');
});

test.each([
  () => eg.object({ a: undefined }),
  () => eg.arrayOf(undefined),
  () => eg.recordOf(undefined),
  () => eg.tuple(undefined),
  () => eg.mapOf(eg.string, undefined),
  () => eg.oneOf(eg.string, undefined),
  () => eg.refine(eg.string, undefined),
])('a missing guard throws where it is declared (%#)', (declare) => {
  expect(declare).toThrow('expected function, received undefined');
});
