import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import eg, { assertShape } from '../src/index.js';
import { errorOf, expectMessage } from './expectations.js';

const isPeople = eg.array(eg.object({ address: eg.object({ city: eg.string }).optional }));

test('a valid value comes back itself, also from then and map', async () => {
  const people = [{ address: { city: 'Oslo' } }];
  expect(await Promise.resolve(people).then(assertShape(isPeople))).toBe(people);
  expect([people].map(assertShape(isPeople))[0]).toBe(people);
});

test('the error says where, what was expected and what came', () => {
  const error = errorOf(isPeople, [{}, {}, {}, { address: { city: null } }]);
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({
    name: 'ShapeError',
    message: '[3].address.city: expected string, received null',
    path: [3, 'address', 'city'],
    expected: 'string',
    received: 'null',
  });
});

test('a plain predicate can be asserted', () => {
  expectMessage(Array.isArray, {}, 'expected isArray, received object');
});

test('no way of printing the error shows an input value', () => {
  const error = errorOf(eg.object({ password: eg.string, pin: eg.literal('0000') }), {
    password: 'hunter2',
    pin: 'hunter3',
  });
  const printed = JSON.stringify(error) + inspect(error, { showHidden: true, depth: null });
  expect(printed).toContain('pin');
  expect(printed).not.toContain('hunter');
});

test('a valid value is checked once and an invalid one twice, however deep', () => {
  let calls = 0;
  const guard = eg.array(eg.array(eg.array((value) => ++calls > 0 && value === 1)));
  assertShape(guard)([[[1]]]);
  expect(calls).toBe(1);
  errorOf(guard, [[[2]]]);
  expect(calls).toBe(3);
});

test('a value that passes only the second time still throws', () => {
  let calls = 0;
  const flaky = () => calls++ > 0;
  expectMessage(flaky, 1, 'expected flaky, received number');
});
