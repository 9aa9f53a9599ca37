import { eg, t } from 'util-en-garde';
import { describe, expect, test, vi } from 'vitest';
import { expectAccepts, expectRefuses, Instant, ISO, refusals } from '../codec/verdicts.js';

const codes = (codec, value) => refusals(codec, value).map((refusal) => refusal.split(' ')[0]);
const nested = (levels) => JSON.parse('['.repeat(levels) + ']'.repeat(levels));
const Nest = eg.recursion('Nest', (self) => eg.array(self));

describe('depth', () => {
  test('1,000 levels of recursion pass and the next does not', () => {
    expectAccepts(Nest, nested(1000));
    expectRefuses(Nest, nested(1001));
    expect(codes(Nest, nested(1001))).toEqual(['too_deep']);
  });

  test('1,000 levels of a tagged union that converts fit on the stack', () => {
    const Tree = eg.recursion('Tree', (self) =>
      eg.union([
        eg.object({ kind: eg.literal('leaf'), at: Instant }),
        eg.exact(eg.object({ kind: eg.literal('branch'), children: eg.array(self) })),
      ]),
    );
    let tree = { kind: 'leaf', at: new Date(0).toJSON() };
    for (let level = 1; level < 1000; level++) tree = { kind: 'branch', children: [tree] };
    expect(codes(Tree, Tree.encode(Tree.assertDecode(tree)))).toEqual([]);
  });

  test('withLimits raises and lowers the limit, for that codec alone', () => {
    expectAccepts(Nest.withLimits({ maxDepth: 1200 }), nested(1200));
    const Pair = eg.tuple([Nest.withLimits({ maxDepth: 2 }), Nest]);
    expectAccepts(Pair, [nested(2), nested(5)]);
    expect(codes(Pair, [nested(3), []])).toEqual(['too_deep']);
  });

  test('width is not depth', () => {
    expectAccepts(Nest, Array(5000).fill(nested(2)));
  });

  test('an exhausted stack is an issue too, and the next run is unharmed', () => {
    const Foreign = eg.array(t.recursion('Nest', (self) => t.array(self)));
    for (const codec of [Nest.withLimits({ maxDepth: Infinity }), Foreign]) {
      expect(codes(codec, nested(100_000))).toEqual(['too_deep']);
      expect(codec.is(nested(100_000))).toBe(false);
    }
    expectAccepts(Nest, nested(1000));
    expect(codes(Nest, nested(1001))).toEqual(['too_deep']);
  });

  test.each(
    Object.entries({
      'an array': (self) => eg.array(self),
      'an untagged union': (self) => eg.union([eg.tuple([self, self]), eg.array(self)]),
      'an intersection': (self) => eg.intersection([eg.array(self), eg.array(self)]),
      'a fallback': (self) => eg.array(self.withFallback([])),
      'a lenient array': (self) => eg.lenientArray(self),
      "io-ts's array": (self) => t.array(self),
    }),
  )('a cycle that branches ends at once in %s', (_, define) => {
    const cycle = [];
    cycle.push(cycle, cycle);
    const codec = eg.recursion('Cycle', define);
    expect(new Set(codes(codec, cycle))).toEqual(new Set(['too_deep']));
    expect(codec.is(cycle)).toBe(false);
  });

  test('a cycle is fine where no codec follows it', () => {
    const node = { id: 1 };
    node.self = node;
    expectAccepts(eg.object({ id: eg.number, self: eg.unknown }), node);
  });
});

describe('issues', () => {
  const Numbers = eg.array(eg.number);
  const wrong = (length) => Array(length).fill('x');

  test('1,000 issues are all listed, and one more cuts the list', () => {
    expect(codes(Numbers, wrong(1000))).toEqual(Array(1000).fill('type'));
    expect(codes(Numbers, wrong(1001))).toEqual([...Array(1000).fill('type'), 'too_many_issues']);
  });

  test('decoding stops at the limit', () => {
    const predicate = vi.fn<any>(() => false);
    eg.array(eg.string.refine(predicate)).withLimits({ maxIssues: 5 }).decode(wrong(500));
    expect(predicate.mock.calls.length).toBeLessThanOrEqual(12);
  });

  test('withLimits raises the limit', () => {
    expect(codes(Numbers.withLimits({ maxIssues: 2000 }), wrong(1500))).toHaveLength(1500);
  });

  test.each([
    ['a record', eg.record(eg.string, eg.number), Object.fromEntries(wrong(9).entries())],
    ['unknown keys', eg.exactStrict(eg.object({})), Object.fromEntries(wrong(9).entries())],
    ['a set', eg.set(eg.string), new Set([1, 2, 3, 4])],
    ['a union', eg.union([Numbers, eg.array(eg.null)]).optional, [1, ...wrong(9)]],
    ['a foreign codec', eg.tuple([t.array(t.number)]), [wrong(9)]],
  ])('the limit holds in %s', (_, codec, input) => {
    const found = codes(codec.withLimits({ maxIssues: 2 }), input);
    expect(found.length).toBeLessThanOrEqual(3);
    expect(found.at(-1)).toMatch(/too_many_issues|union/);
  });
});

test('a later withLimits keeps the limit that it does not name', () => {
  const Small = Nest.withLimits({ maxDepth: 2 }).withLimits({ maxIssues: 1 });
  expect(codes(Small, nested(3))).toEqual(['too_deep']);
  expect(codes(Small, [1, 2, 3])).toEqual(['type', 'too_many_issues']);
});

test.each([{ maxDepth: 0 }, { maxIssues: NaN }, { depth: 5 }])('%o is refused', (limits) => {
  expect(() => Nest.withLimits(limits)).toThrow(RangeError);
});

test('what an untagged union decodes within the limit, it also encodes', () => {
  const List = eg.recursion('List', (self) =>
    eg.union([eg.object({ next: self.optional, at: Instant }), eg.object({ end: Instant })]),
  );
  let list;
  for (let level = 0; level < 900; level++) list = { next: list, at: ISO };
  expect(JSON.stringify(List.encode(List.assertDecode(list)))).toBe(JSON.stringify(list));
});

test('a codec whose name is too long to write out still reports an issue', () => {
  let codec = eg.string;
  for (let level = 0; level < 30; level++)
    codec = eg.object({ a: codec.optional, b: codec.optional });
  expect(codes(codec, 1)).toEqual(['type']);
});

test('encoding a cycle through a union of rivals ends in one too_deep issue', () => {
  const Chain = eg.recursion('Chain', (self) =>
    eg.union([eg.object({ next: self }), eg.object({ at: Instant })]),
  );
  const cycle: Record<string, unknown> = {};
  cycle.next = cycle;
  expect(() => Chain.encode(cycle)).toThrow(
    expect.objectContaining({ issues: [expect.objectContaining({ code: 'too_deep' })] }),
  );
});
