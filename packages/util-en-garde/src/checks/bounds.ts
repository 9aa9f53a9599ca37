import type { Check, Problem } from '../issues/problem.js';
import { kindName } from '../issues/text.js';
import { withKeywords } from './keywords.js';
import { limitProblem } from './limit.js';

type Bound = number | bigint | Date;

/** Numbers and bigints compare with each other, and dates with dates. */
type Comparable<B extends Bound> = B extends Date ? Date : number | bigint;

/** Gives the bound as a primitive, which changing a Date later cannot move, and its problem. */
function declare(
  code: string,
  key: string,
  bound: Bound,
  ofNumber: string,
  ofDate: string,
): [number | bigint, Problem] {
  const kind = kindName(bound);
  if (kind === 'Date') {
    const date = new Date(+(bound as Date));
    return [+date, limitProblem(code, `must be ${ofDate} ${date.toISOString()}`, key, date)];
  }
  if (kind !== 'number' && kind !== 'bigint') {
    throw new TypeError(`${key} takes a number, a bigint or a Date, received ${kind}`);
  }
  const limit = bound as number | bigint;
  return [limit, limitProblem(code, `must be ${ofNumber} ${limit}`, key, limit)];
}

/**
 * A number, a bigint or a Date that is `bound` or more. NaN is within no bound.
 *
 * @example
 * const Age = eg.int.check(min(18));
 */
export function min<B extends Bound>(bound: B): Check<Comparable<B>> {
  const [limit, problem] = declare('min', 'min', bound, 'at least', 'no earlier than');
  return withKeywords((value: any) => (value >= limit ? undefined : problem), { minimum: bound });
}

/**
 * A number, a bigint or a Date that is `bound` or less. NaN is within no bound.
 *
 * @example
 * const Percent = eg.number.check(min(0), max(100));
 */
export function max<B extends Bound>(bound: B): Check<Comparable<B>> {
  const [limit, problem] = declare('max', 'max', bound, 'at most', 'no later than');
  return withKeywords((value: any) => (value <= limit ? undefined : problem), { maximum: bound });
}

/**
 * A number, a bigint or a Date that is more than `bound`.
 *
 * @example
 * const Price = eg.finite.check(greaterThan(0));
 */
export function greaterThan<B extends Bound>(bound: B): Check<Comparable<B>> {
  const [limit, problem] = declare('greater_than', 'greaterThan', bound, 'greater than', 'after');
  return withKeywords((value: any) => (value > limit ? undefined : problem), {
    exclusiveMinimum: bound,
  });
}

/**
 * A number, a bigint or a Date that is less than `bound`.
 *
 * @example
 * const LastCentury = DateFromISOString.check(lessThan(new Date('2000-01-01')));
 */
export function lessThan<B extends Bound>(bound: B): Check<Comparable<B>> {
  const [limit, problem] = declare('less_than', 'lessThan', bound, 'less than', 'before');
  return withKeywords((value: any) => (value < limit ? undefined : problem), {
    exclusiveMaximum: bound,
  });
}
