// Every builder that can hold another, alone and in pairs, as one level of a recursive codec.
import { eg, IntFromString, mapFromObject, setFromArray, t, Codec } from 'util-en-garde';
import { describe, expect, test } from 'vitest';
import { spy, watched, workOf } from '../arbitraries/work.js';
import { refusals } from '../codec/verdicts.js';

const { object: O, string: S, literal: L, union, intersection } = eg;
const same = (value) => value;
const list = (item) => [item];
const entry = (next) => ({ next });
const row = (next) => ({ a: '1', next, z: '2' });
const pass = () => undefined;

/** How to put a codec inside a builder, and a value inside that builder's input. */
const LAYERS: Record<string, [(codec: any) => any, (value: unknown) => unknown]> = {
  object: [(next) => O({ next }), entry],
  partial: [(next) => eg.partial({ next }), entry],
  exact: [(next) => eg.exact(O({ next })), row],
  exactStrict: [(next) => eg.exactStrict(O({ next })), entry],
  objectWithRest: [(next) => eg.objectWithRest({}, next), entry],
  record: [(next) => eg.record(S, next), entry],
  convertedKeys: [(next) => eg.record(IntFromString, next), (next) => ({ '01': next })],
  array: [eg.array, list],
  tuple: [(next) => eg.tuple([next]), list],
  lenientArray: [(next) => eg.lenientArray(next, pass), list],
  set: [eg.set, (next) => new Set([next])],
  map: [(next) => eg.map(S, next), (next) => new Map([['next', next]])],
  setFromArray: [setFromArray, list],
  mapFromObject: [mapFromObject, entry],
  taggedUnion: [(next) => union([O({ a: L('0'), next }), O({ a: L('1'), next })]), row],
  differingBefore: [(next) => union([O({ a: eg.int, next }), O({ a: IntFromString, next })]), row],
  differingAfter: [(next) => union([O({ next, z: eg.int }), O({ next, z: IntFromString })]), row],
  sameMemberTwice: [(next) => union([next.refine(() => false), next]), same],
  intersection: [(next) => intersection([O({ next }), O({ a: IntFromString })]), row],
  sharedField: [
    (next) => intersection([O({ next, a: IntFromString }), O({ next, z: IntFromString })]),
    row,
  ],
  exactParts: [(next) => intersection([eg.exact(O({ next })), eg.exact(O({ next, a: S }))]), row],
  unionPart: [
    (next) => intersection([O({ next }), union([O({ next, z: eg.int }), O({ next })])]),
    row,
  ],
  checkFields: [(next) => O({ next, a: S }).checkFields(['a'], pass), row],
  checkFieldsOfParts: [
    (next) => intersection([O({ next }), O({ a: S })]).checkFields(['a'], pass),
    row,
  ],
  checkFieldsOfForeign: [(next) => eg.exact(t.type({ next, a: S })).checkFields(['a'], pass), row],
  nullish: [(next) => next.nullish, same],
  check: [(next) => next.check(pass), same],
  pipe: [(next) => eg.unknown.pipe(next), same],
  withDefault: [(next) => next.withDefault(pass), same],
  withFallback: [(next) => O({ next: next.optional }).withFallback({}), entry],
  withLimits: [(next) => next.withLimits({ maxIssues: 5 }), same],
  mapMessages: [(next) => next.mapMessages(pass), same],
  foreign: [(next) => new Codec(t.type({ next })), entry],
};

/** Each level is an `outer` around an `inner`, and the last holds a leaf. */
function nesting(outer: string, inner: string) {
  const [[around, wrap], [inside, wrapInner]] = [LAYERS[outer], LAYERS[inner]];
  const Leaf = O({ isLeaf: L(true), n: IntFromString.check(spy('leaf')) });
  const codec = eg.recursion('Level', (self) =>
    union([Leaf, O({ isLeaf: L(false), below: around(inside(self)) })]),
  );
  const input = (levels: number, leaf: unknown) =>
    levels === 0 ? leaf : { isLeaf: false, below: wrap(wrapInner(input(levels - 1, leaf))) };
  return { codec, input };
}

const names = Object.keys(LAYERS);

describe.each(names)('%s, around each other builder', (outer) => {
  test('does the same work on a value however deep it lies', () => {
    const growing = names.flatMap((inner) => {
      const { codec, input } = nesting(outer, inner);
      const workAt = (levels: number): number[] => {
        const [valid, invalid] = ['1', 'x'].map((n) => input(levels, watched({ isLeaf: true, n })));
        const value = codec.assertDecode(valid);
        const actions = [
          () => codec.decode(valid),
          () => codec.decode(invalid),
          () => codec.is(value),
          () => codec.is(invalid),
          () => codec.encode(value),
        ];
        return actions.map(workOf).map(({ calls, reads }) => calls.length + (reads.get('/n') ?? 0));
      };
      workAt(1);
      const [shallow, deep] = [workAt(3), workAt(6)];
      return deep.some((work, index) => work > shallow[index])
        ? `${inner}: ${shallow.join()}, then ${deep.join()}`
        : [];
    });
    expect(growing).toEqual([]);
  });

  test('counts each level once, and does not hide too_deep', () => {
    const wrong = names.filter((inner) => {
      const { codec, input } = nesting(outer, inner);
      const limited = codec.withLimits({ maxDepth: 3 });
      const [within, beyond] = [2, 3].map((levels) => input(levels, { isLeaf: true, n: '1' }));
      const codes = refusals(limited, beyond).map((refusal) => refusal.split(' ')[0]);
      return (
        codes.join() !== 'too_deep' ||
        !limited.is(limited.safeDecode(within).value) ||
        limited.is(codec.assertDecode(beyond))
      );
    });
    expect(wrong).toEqual([]);
  });
});
