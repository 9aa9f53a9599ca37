import { iso } from 'newtype-ts';
import { eg, EnGardeAssertionError } from 'util-en-garde';
import { expect, test, vi } from 'vitest';
import {
  EPOCH,
  expectAccepts,
  expectConverts,
  expectRefuses,
  Instant,
  ISO,
} from '../codec/verdicts.js';

test('a brand accepts the values of its base that pass the predicate', () => {
  const Positive = eg.brand('Positive', eg.number, (n) => n > 0);
  expectAccepts(Positive, 1);
  expectRefuses(Positive, 0, NaN, '1');
  expect(Positive.safeDecode(0).issues[0].expected).toBe('Positive');
});

test("a brand's predicate sees only valid, decoded values", () => {
  const predicate = vi.fn<any>(() => true);
  const Moment = eg.brand('Moment', Instant, predicate);
  expectRefuses(Moment, 'x', null);
  expect(predicate).not.toHaveBeenCalled();
  expect(Moment.encode(Moment.assertDecode(ISO))).toBe(ISO);
  expect(predicate.mock.calls).toEqual([[EPOCH]]);
});

test('a newtype is its carrier at run time', () => {
  const Pence = eg.newtype(eg.int, 'Pence');
  expectAccepts(Pence, 250);
  expectRefuses(Pence, 2.5, '250');
  expect([250].map(Pence.wrap).map(Pence.unwrap)).toEqual([250]);
  expect(iso().unwrap(Pence.assertDecode(250))).toBe(250);
  expect(Pence.name).toBe('Pence');
});

test('wrap checks its argument as a decoded value', () => {
  const Birthday = eg.newtype(Instant);
  expectConverts(Birthday, ISO, EPOCH);
  expect(Birthday.wrap(EPOCH)).toBe(EPOCH);
  expect(() => Birthday.wrap(ISO)).toThrow(EnGardeAssertionError);
});

test('the error of wrap says what was wrong', () => {
  const Point = eg.newtype(eg.object({ x: eg.number }));
  expect(() => Point.wrap({ x: 'a' })).toThrow('x: expected number, received string');
});

test('making a newtype leaves its carrier as it was', () => {
  eg.newtype(eg.int, 'Pence');
  expect(eg.int).not.toHaveProperty('wrap');
  expect(eg.int.name).not.toBe('Pence');
});

test('eg.readonly changes only the type', () => {
  const list = [1];
  expectAccepts(eg.readonly(eg.array(eg.number)), list);
  expect(Object.isFrozen(list)).toBe(false);
  expectConverts(eg.readonly(eg.array(Instant)), [ISO], [EPOCH]);
});

test('eg.matching returns the codec it is given', () => {
  expect(eg.matching()(eg.string)).toBe(eg.string);
});
