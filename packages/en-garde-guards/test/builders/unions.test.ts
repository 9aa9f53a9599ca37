import { describe, expect, test } from 'vitest';
import eg from '../../src/index.js';
import { errorOf, expectMessage, expectVerdicts } from '../expectations.js';

const isShape = eg.oneOf(
  eg.object({ radius: eg.number, kind: eg.literal('circle') }),
  eg.object({ side: eg.number, fill: eg.oneOfLiterals('red', 'blue'), kind: eg.literal('square') }),
  eg.exact({ kind: eg.oneOfLiterals('dot', 'point') }),
);

test('oneOf accepts what some member accepts', () => {
  expectVerdicts(eg.oneOf(eg.string, eg.number), { accepts: ['a', 1], refuses: [null] });
  expectVerdicts(eg.oneOf(), { refuses: [undefined] });
  expectMessage(eg.oneOf(eg.string, eg.number), null, 'expected string | number, received null');
});

test('a tagged union reports the tagged member, wherever the tag is declared', () => {
  expectMessage(
    isShape,
    { kind: 'square', fill: 'red' },
    'side: expected number, received undefined',
  );
  expectMessage(
    isShape,
    { kind: 'square', side: 1, fill: 1 },
    'fill: expected "red" | "blue", received number',
  );
  expectMessage(isShape, { kind: 'dot', side: 1 }, 'side: expected no key, received number');
});

test('an unknown tag lists the known ones', () => {
  expectMessage(
    isShape,
    { kind: 'oval' },
    'kind: expected "circle" | "square" | "dot" | "point", received string',
  );
});

describe('each alternative is named once', () => {
  const [a, b] = [eg.literal('a'), eg.literal('b')];
  const tagged = (...tags) => eg.oneOf(...tags.map((k) => eg.object({ k })));

  test.each([
    ['a tag that members share', tagged(a, b, b, a), '"a" | "b"'],
    [
      'sets of tags that overlap',
      tagged(eg.oneOfLiterals('a', 'b'), eg.oneOfLiterals('b', 'c')),
      '"a" | "b" | "c"',
    ],
    ['optional tags', tagged(a.optional, b.nullish), '"a" | undefined | "b" | null'],
    ['nested unions', eg.oneOf(tagged(a, b), tagged(b, a)), '"a" | "b"'],
    [
      'lazy and wrapped tags',
      tagged(
        eg.lazy(() => eg.oneOf(a, b)),
        eg.guard(eg.oneOf(b, a)),
      ),
      '"a" | "b"',
    ],
    [
      'a bar inside a name',
      tagged(eg.literal('a | b'), eg.literal('c | b'), eg.arrayOf(eg.oneOf(a, b)), b),
      '"a | b" | "c | b" | Array<"a" | "b"> | "b"',
    ],
    [
      "a guard's own name",
      tagged(eg.oneOf(a.optional, a, b).optional.optional),
      '"a" | undefined | "b"',
    ],
    ['an enum with an alias', tagged(eg.enum({ On: 1, Yes: 1 })), '1'],
  ])('%s', (_, guard, expected) => {
    expect(errorOf(guard, { k: 'z' })).toMatchObject({ path: ['k'], expected });
  });
});

test('members pool what they expected at one place, in whichever order they come', () => {
  const plain = eg.object({ k: eg.literal('a') });
  const versioned = eg.object({ v: eg.literal(1), k: eg.literal('b') });
  expect(errorOf(eg.oneOf(plain, versioned), { v: 1 }).expected).toBe('"a" | "b"');
  expect(errorOf(eg.oneOf(versioned, plain), { v: 1 }).expected).toBe('"b" | "a"');
});

test('paths that only print alike are not one place', () => {
  const guard = eg.oneOf(
    eg.object({ a: eg.object({ b: eg.string }) }),
    eg.object({ 'a,b': eg.number }),
  );
  expectMessage(guard, { a: {} }, 'a.b: expected string, received undefined');
});

test('an untagged union reports the member that came furthest', () => {
  const guard = eg.oneOf(
    eg.null,
    eg.object({ a: eg.string }),
    eg.object({ b: eg.string, c: eg.string }),
  );
  expectMessage(guard, { b: '', c: 1 }, 'c: expected string, received number');
});

test('a member that failed before another passed is forgotten', () => {
  expectMessage(
    eg.tuple(isShape, eg.string),
    [{ kind: 'dot' }, 1],
    '[1]: expected string, received number',
  );
});

test('a recursive tagged union checks its leaf once, even with the tag declared last', () => {
  let calls = 0;
  const isTerm = eg.lazy(() =>
    eg.oneOf(
      eg.object({ left: isTerm, op: eg.oneOfLiterals('+', '-') }),
      eg.object({ left: isTerm, op: eg.oneOfLiterals('*', '/') }),
      eg.refine(eg.number, () => ++calls > 0),
    ),
  );
  let term: unknown = 1;
  for (let level = 0; level < 12; level++) term = { left: term, op: '*' };
  expect([isTerm(term), calls]).toEqual([true, 1]);
});

test('allOf needs every member, and reports the first to refuse', () => {
  const guard = eg.allOf(eg.object({ a: eg.string }), eg.object({ b: eg.number }));
  expectVerdicts(guard, { accepts: [{ a: '', b: 1 }], refuses: [{ a: '' }, { b: 1 }] });
  expectMessage(guard, { a: '' }, 'b: expected number, received undefined');
});
