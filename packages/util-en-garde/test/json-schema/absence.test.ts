import { eg, IntFromString, min, minLength } from 'util-en-garde';
import { expect, test, vi } from 'vitest';
import { toJsonSchema } from 'util-en-garde/json-schema';
import { schemaOf, validatorOf } from './validators.js';

const Empty = eg.string.withDefault('');

test.each([
  ['a later check', Empty.check(minLength(1))],
  ['an earlier check', eg.string.check(minLength(1)).withDefault('')],
  ['a check after a factory', eg.string.withDefault(() => '').check(minLength(1))],
  ['a pipe', Empty.pipe(IntFromString)],
  ['a check behind eg.lazy', eg.lazy(() => Empty).check(minLength(1))],
  ['a check on a codec with an id', Empty.meta({ id: 'Empty' }).check(minLength(1))],
  ['a check in a union', eg.union([Empty.check(minLength(1)), eg.null])],
  ['another member of an intersection', eg.intersection([Empty, eg.string])],
])('a default that fails %s leaves the place required, and is not shown', (_, codec) => {
  for (const [whole, value] of [
    [eg.object({ a: codec }), {}],
    [eg.tuple([codec]), []],
  ]) {
    expect([whole.safeDecode(value).success, validatorOf(whole, 'draft-07')(value)]).toEqual([
      false,
      false,
    ]);
  }
  expect(schemaOf(codec)).not.toHaveProperty('default');
});

test('a default that passes a later check leaves it optional', () => {
  expect(schemaOf(eg.object({ a: eg.number.withDefault(1).check(min(1)) }))).toEqual({
    type: 'object',
    properties: { a: { type: 'number', default: 1, minimum: 1 } },
  });
});

test('a rule that a loose schema leaves out still decides whether the key is required', () => {
  expect(toJsonSchema(eg.object({ a: Empty.refine(Boolean) }), { loose: true }).required).toEqual([
    'a',
  ]);
});

test('a fallback that its codec refuses lets nothing more in', () => {
  const codec = eg.string.check(minLength(1)).withFallback('');
  expect([codec.safeDecode(1).success, validatorOf(codec, 'draft-07')(1)]).toEqual([false, false]);
});

test('a factory that no rule follows is not called, behind notes and eg.lazy too', () => {
  const make = vi.fn<() => string>();
  const a = eg.lazy(() => eg.string.withDefault(make).describe('D'));
  expect(schemaOf(eg.object({ a }))).not.toHaveProperty('required');
  expect(make).not.toHaveBeenCalled();
});
