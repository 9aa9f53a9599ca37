import { eg, t } from 'util-en-garde';
import { expect, test, vi } from 'vitest';
import { EPOCH, expectAccepts, expectConverts, Instant, ISO, refusals } from '../codec/verdicts.js';

test('eg.recursion decodes, reports and encodes at every level', () => {
  const List = eg.recursion('List', (self) => eg.object({ at: Instant, next: self.optional }));
  expectConverts(List, { at: ISO, next: { at: ISO } }, { at: EPOCH, next: { at: EPOCH } });
  expect(refusals(List, { at: ISO, next: { at: ISO, next: {} } })).toEqual([
    'missing next.next.at',
  ]);
});

test('eg.lazy lets codecs refer to each other in any order', () => {
  const Author = eg.object({ posts: eg.array(eg.lazy(() => Post)) });
  const Post = eg.object({ at: Instant, author: Author.optional });
  const author = (at) => ({ posts: [{ at, author: { posts: [{ at }] } }] });
  expectConverts(Author, author(ISO), author(EPOCH));
});

test('a recursive union describes JSON', () => {
  const Json = eg.lazy(() =>
    eg.union([eg.null, eg.string, eg.finite, eg.array(Json), eg.record(eg.string, Json)]),
  );
  expectAccepts(Json, { a: [1, 'b', null, { c: [] }] });
  expect(refusals(Json, { a: [{ b: () => {} }] })).toEqual([expect.stringMatching(/ a\.0\.b$/)]);
});

test('declaring codecs around a lazy one does not run its definition', () => {
  const define = vi.fn<any>(() => eg.object({ id: eg.number }));
  const Later = eg.lazy(define);
  const around = [
    Later.optional,
    Later.nullish,
    Later.withDefault({ id: 1 }),
    Later.refine(() => true).describe('Later'),
    eg.union([Later, eg.string]),
    eg.intersection([Later, eg.object({})]),
    eg.readonly(Later),
    t.union([Later, t.string]),
  ];
  eg.partial({ a: Later });
  eg.record(eg.string, Later);
  expect(define).not.toHaveBeenCalled();
  for (const codec of around) expect(codec.is({ id: 1 })).toBe(true);
  expect(define).toHaveBeenCalledOnce();
});

test('a codec used before its definition exists throws, and works afterwards', () => {
  const Early = eg.object({ at: eg.lazy(() => Late) });
  expect(() => Early.decode({ at: ISO })).toThrow(ReferenceError);
  const Late = Instant;
  expectConverts(Early, { at: ISO }, { at: EPOCH });
});

test('a generic recursive codec may make a new codec at every level', () => {
  const listOf = (item) => eg.object({ item, next: eg.lazy(() => listOf(item)).optional });
  const list = (item) => ({ item, next: { item } });
  expectConverts(listOf(Instant), list(ISO), list(EPOCH));
});

test('a definition that is only itself gives an issue, and does not hang', () => {
  const Loop = eg.lazy(() => Loop);
  expect(refusals(Loop, 1)).toEqual(['too_deep']);
});

test('a definition that returns no codec is a mistake of the program', () => {
  expect(() => eg.lazy(() => undefined).decode(1)).toThrow(/Expected a codec/);
  expect(() => eg.lazy(eg.string)).toThrow(/Expected a definition function/);
});

test('a definition that throws is passed on, also from inside a union', () => {
  const Broken = eg.lazy((): t.Mixed => {
    throw new Error('Not declared');
  });
  expect(eg.union([eg.string, Broken]).is('text')).toBe(true);
  expect(() => eg.union([eg.string, Broken]).is(1)).toThrow('Not declared');
});
