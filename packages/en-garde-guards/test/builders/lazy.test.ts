import { expect, test } from 'vitest';
import eg from '../../src/index.js';
import { errorOf, expectMessage, expectVerdicts } from '../expectations.js';

const isList = eg.lazy(() => eg.object({ next: isList.optional }));

function nest(levels, wrap) {
  let value = {};
  for (let level = 1; level < levels; level++) value = wrap(value);
  return value;
}

const list = (levels) => nest(levels, (next) => ({ next }));

test('1,000 levels pass, more do not, and the next check starts afresh', () => {
  expect([1000, 1001, 100_000, 1000].map(list).map(isList)).toEqual([true, false, false, true]);
});

test('1,000 levels fit on the stack with several guards to a level', () => {
  const isNode = eg.lazy(() =>
    eg.oneOf(eg.null, eg.object({ children: eg.arrayOf(isNode).optional })),
  );
  expectVerdicts(isNode, { accepts: [nest(1000, (child) => ({ children: [child] }))] });
});

test('siblings do not add up to depth', () => {
  expectVerdicts(eg.arrayOf(isList), { accepts: [Array.from({ length: 2000 }, () => list(2))] });
});

test('the error says that the value is too deep, in a message of bounded length', () => {
  const { message } = errorOf(isList, list(100_000));
  expect(message).toMatch(/^next\.next.*\.\.\.: expected .*, received object \(too deep\)$/);
  expect(message.length).toBeLessThan(300);
});

test.each([
  ['lazy', (build) => eg.lazy(build)],
  ['a plain function', (build) => (value) => build()(value)],
])('a cycle through %s makes the whole check give up', (_, defer) => {
  let calls = 0;
  const counted = () => ++calls < 1e5;
  const isLoop = defer(() => members);
  const member = eg.object({ counted, next: isLoop });
  const members = eg.oneOf(member, member, eg.unknown);
  const loop = {};
  Object.assign(loop, { next: loop });
  expect(members(loop)).toBe(false);
  expect(calls).toBeLessThan(1e4);
});

test('the guard is built once, on first use', () => {
  let builds = 0;
  const guard = eg.lazy(() => (builds++, eg.string)).optional;
  expect(builds).toBe(0);
  expectMessage(guard, 1, 'expected string, received number');
  expect(builds).toBe(1);
});
