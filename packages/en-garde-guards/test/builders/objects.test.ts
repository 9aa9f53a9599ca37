import { expect, test } from 'vitest';
import eg from '../../src/index.js';
import { expectMessage, expectVerdicts } from '../expectations.js';

const isNamed = eg.object({ name: eg.string, age: eg.number.optional });

test('an object needs its declared keys and allows others', () => {
  expectVerdicts(isNamed, {
    accepts: [{ name: 'a' }, { name: 'a', age: undefined }, { name: 'a', age: 1, more: 1 }],
    refuses: [{}, { name: 'a', age: null }, null, 'a', function name() {}],
  });
});

test('an array is not an object', () => {
  expectVerdicts(eg.object({ length: eg.number }), { accepts: [{ length: 0 }], refuses: [[]] });
});

test('a guard that accepts {} refuses a container whose data is not in its properties', () => {
  expectVerdicts(eg.object({ status: eg.number.optional }), {
    accepts: [{}, new Date()],
    refuses: [
      Promise.resolve({}),
      new Response(),
      new Request('http://localhost/'),
      new FormData(),
      new URLSearchParams('status=1'),
      new Headers({ status: '1' }),
    ],
  });
  expectVerdicts(eg.object({ status: eg.number }), { accepts: [new Response()] });
});

test('a forgotten await is reported as such, and not as a missing key', () => {
  expectMessage(
    isNamed,
    Promise.resolve(),
    'expected { name: string, age: number | undefined }, received Promise',
  );
});

test('a Response that passes does not take the blame for its neighbour', () => {
  const isPair = eg.tuple(eg.object({ status: eg.number }), eg.string);
  expectMessage(isPair, [new Response(), 1], '[1]: expected string, received number');
});

test('changing the props afterwards does not change the guard', () => {
  const props = { a: eg.string };
  const guard = eg.object(props);
  Object.assign(props, { a: eg.number });
  expectVerdicts(guard, { accepts: [{ a: '' }], refuses: [{ a: 1 }] });
});

test.each([
  ['an object guard', eg.exact(eg.object({ a: eg.number, b: eg.number.optional }))],
  ['props', eg.exact({ a: eg.number, b: eg.number.optional })],
  ['allOf', eg.exact(eg.allOf(eg.object({ a: eg.number }), eg.object({ b: eg.number.optional })))],
  [
    'a named refinement',
    eg.exact(
      eg.guard(
        eg.refine(eg.exact({ a: eg.number, b: eg.unknown }), () => true),
        'A',
      ),
    ),
  ],
])('exact of %s refuses unknown own enumerable string keys', (_, guard) => {
  expectVerdicts(guard, {
    accepts: [
      { a: 1 },
      { a: 1, b: 2, [Symbol('s')]: 1 },
      Object.defineProperty({ a: 1 }, 'hidden', { value: 1 }),
      Object.create({ a: 1, inherited: 1 }),
    ],
    refuses: [
      {},
      { a: 1, c: undefined },
      { a: 1, toString: 1 },
      JSON.parse('{"a":1,"__proto__":{}}'),
    ],
  });
  expectMessage(guard, { a: 1, admin: true }, 'admin: expected no key, received boolean');
});

test('exact leaves nested objects open', () => {
  expectVerdicts(eg.exact({ owner: isNamed }), { accepts: [{ owner: { name: 'a', more: 1 } }] });
});

test('exact throws when it is declared on a guard whose keys it cannot know', () => {
  expect(() => eg.exact(eg.arrayOf(eg.string))).toThrow(
    'expected eg.object, received Array<string>',
  );
  expect(() => eg.exact(eg.allOf(isNamed, eg.recordOf(eg.string)))).toThrow(TypeError);
});
