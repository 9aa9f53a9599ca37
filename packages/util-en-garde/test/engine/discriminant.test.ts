import { eg } from 'util-en-garde';
import { expect, test, vi } from 'vitest';
import { EPOCH, expectAccepts, expectRefuses, Instant, ISO, refusals } from '../codec/verdicts.js';

test.each(
  Object.entries({
    literals: (props) => eg.object(props),
    enums: (props) => eg.object({ ...props, tag: eg.enum({ Only: props.tag.value }) }),
    exact: (props) => eg.exact(eg.object(props)),
    exactStrict: (props) => eg.exactStrict(eg.object(props)),
    recursion: (props) => eg.recursion('Member', () => eg.object(props)),
    intersections: ({ tag, size }) => eg.intersection([eg.object({ size }), eg.object({ tag })]),
    'nested unions': (props) => eg.union([eg.object(props), eg.null]),
  }),
)('a union finds its tag through %s, and asks no other member', (_, declare) => {
  const asked = vi.fn<any>(() => true);
  const Shape = eg.union([
    declare({ size: eg.unknown.refine(asked), tag: eg.literal('a') }),
    declare({ size: eg.number, tag: eg.literal('b') }),
  ]);
  expectAccepts(Shape, { size: 1, tag: 'b' });
  expect(refusals(Shape, { size: 'x', tag: 'b' })).toEqual(['type size']);
  expect(asked).not.toHaveBeenCalled();
});

test('tags that differ only in kind are different tags', () => {
  const tags = [1, '1', true, 'true', null, 'null', '__proto__'];
  const Any = eg.union(
    tags.map((tag, n) => eg.object({ tag: eg.literals(tag), n: eg.literal(n) })),
  );
  tags.forEach((tag, n) => expectAccepts(Any, { tag, n }));
  expectRefuses(Any, { tag: '1', n: 0 }, { tag: 'constructor', n: 0 }, { tag: ['1'], n: 1 });
});

test('an earlier member without the tag still wins', () => {
  const tagged = ['a', 'b'].map((tag) => eg.object({ tag: eg.literal(tag) }));
  const Untagged = eg.object({ at: Instant });
  const input = { tag: 'b', at: ISO };
  expect(eg.union([Untagged, ...tagged]).assertDecode(input).at).toEqual(EPOCH);
  expect(eg.union([...tagged, Untagged]).assertDecode(input).at).toBe(ISO);
  expect(eg.union([...tagged, Untagged]).assertDecode({ ...input, tag: 'c' }).at).toEqual(EPOCH);
});

test('members that share a tag are tried in order', () => {
  const member = (tag, value) => eg.object({ tag: eg.literal(tag), value });
  const Any = eg.union([member('a', Instant), member('b', eg.null), member('a', eg.string)]);
  expect(Any.assertDecode({ tag: 'a', value: ISO }).value).toEqual(EPOCH);
  expectAccepts(Any, { tag: 'a', value: 'text' });
});

test('an optional tag may be absent', () => {
  const A = eg.object({ tag: eg.literal('a') });
  for (const B of [
    eg.object({ tag: eg.literal('b').optional }),
    eg.partial({ tag: eg.literal('b') }),
  ]) {
    expectAccepts(eg.union([A, B]), {}, { tag: 'b' });
  }
});

test('a tag that converts is read from the side at hand', () => {
  const member = (wire, tag) =>
    eg.object({
      tag: eg.convert(eg.literal(wire), eg.literal(tag), { decode: () => tag, encode: () => wire }),
    });
  const Swapped = eg.union([member('a', 'b'), member('b', 'c')]);
  expect(Swapped.assertDecode({ tag: 'b' })).toEqual({ tag: 'c' });
  expect(Swapped.encode({ tag: 'b' })).toEqual({ tag: 'a' });
  expect(Swapped.is({ tag: 'a' })).toBe(false);
});

test('without a tag, a union narrows by the kind of value', () => {
  const Any = eg.union([eg.string, eg.array(eg.number), eg.object({ id: eg.number })]);
  expect(refusals(Any, ['x'])).toEqual(['type 0']);
  expect(refusals(Any, {})).toEqual(['missing id']);
});
