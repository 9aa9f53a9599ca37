import fc from 'fast-check';
import {
  eg,
  isLeft,
  reportFields,
  reportPaths,
  reportStructure,
  reportTree,
  t,
  toIssues,
} from 'util-en-garde';
import { expect, it } from 'vitest';
import { errorOf } from '../issues/failures.js';

const plain = { ...t, object: t.type };
const KEYS = ['a', 'b', '0', 'c d'];
const junk = fc.constantFrom(null, undefined, 1, 'x', 'z', true, [], [null], {}, { a: 1 });

// A plan can build its codec from either library, which `pick` chooses anew for each level.
// Its `data` is mostly valid, with junk here and there.
const plan = (build, data) => ({
  build: (pick) => build(pick(), (inner) => inner.build(pick)),
  [fc.toStringMethod]() {
    return this.build(() => plain).name;
  },
  data: fc.oneof({ arbitrary: data, weight: 5 }, { arbitrary: junk, weight: 1 }),
});

const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

const objectPlan = (fields, builder = 'object') =>
  plan(
    (lib, build) => lib[builder](mapValues(fields, build)),
    fc.record(
      mapValues(fields, ({ data }) => data),
      { requiredKeys: 'kind' in fields ? ['kind'] : [] },
    ),
  );

const listPlan = (builder, members, data) =>
  plan((lib, build) => lib[builder](members.map(build)), data);
const unionPlan = (members) =>
  listPlan('union', members, fc.oneof(...members.map(({ data }) => data)));
const literalPlan = (value) => plan((lib) => lib.literal(value), fc.constant(value));
const nullPlan = plan((lib) => lib.null, fc.constant(null));

const { any: plans } = fc.letrec((tie) => {
  const fields = fc.dictionary(fc.constantFrom(...KEYS), tie('any'), { minKeys: 1, maxKeys: 3 });
  const two = fc.tuple(tie('any'), tie('any'));
  return {
    any: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        plan((lib) => lib.string, fc.constant('x')),
        plan((lib) => lib.number, fc.constant(1)),
        unionPlan([literalPlan('x'), literalPlan(1)]),
      ),
      fields.map((it) => objectPlan(it)),
      fields.map((it) => objectPlan(it, 'partial')),
      tie('any').map((item) =>
        plan((lib, build) => lib.array(build(item)), fc.array(item.data, { maxLength: 2 })),
      ),
      tie('any').map((item) =>
        plan(
          (lib, build) => lib.record(lib.string, build(item)),
          fc.record({ 1: item.data, b: item.data }),
        ),
      ),
      two.map((items) => listPlan('tuple', items, fc.tuple(...items.map(({ data }) => data)))),
      two.map(unionPlan),
      tie('any').map((inner) => unionPlan([inner, nullPlan])),
      fc
        .tuple(fields, fields)
        .map((members) =>
          unionPlan(members.map((it, tag) => objectPlan({ kind: literalPlan(`k${tag}`), ...it }))),
        ),
      fc
        .tuple(fields, fields)
        .map(([left, right]) =>
          listPlan(
            'intersection',
            [objectPlan(left), objectPlan(right)],
            objectPlan({ ...left, ...right }).data,
          ),
        ),
    ),
  };
});

function reportsOf(codec, value) {
  const result = codec.decode(value);
  if (!isLeft(result)) return undefined;
  const reporters = [toIssues, reportPaths, reportTree, reportStructure, reportFields];
  return [...reporters.map((report) => report(result.left)), errorOf(codec, value).fingerprint];
}

it('gives the same issues and reports for our codec, plain io-ts and any mixture', () => {
  const cases = plans.chain((it) => fc.tuple(fc.constant(it), it.data));
  const coins = fc.infiniteStream(fc.boolean());
  let failures = 0;
  fc.assert(
    fc.property(cases, coins, ([{ build }, value], tosses) => {
      const expected = reportsOf(
        build(() => eg),
        value,
      );
      if (expected) failures++;
      for (const pick of [() => plain, () => (tosses.next().value ? eg : plain)]) {
        expect(reportsOf(build(pick), value)).toEqual(expected);
      }
    }),
    { seed: 4, numRuns: 1000 },
  );
  expect(failures).toBeGreaterThan(300);
});
