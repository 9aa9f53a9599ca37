import type { Check, Problem } from '../issues/problem.js';
import { kindName } from '../issues/text.js';
import { withKeywords } from './keywords.js';
import { chooseMessage, limitProblem } from './limit.js';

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
  message: string | undefined,
): [number | bigint, Problem] {
  const problem = (words: string, limit: Bound): Problem =>
    limitProblem(code, chooseMessage(message, `must be ${words}`), key, limit);
  const kind = kindName(bound);
  if (kind === 'Date') {
    const date = new Date(+(bound as Date));
    return [+date, problem(`${ofDate} ${date.toISOString()}`, date)];
  }
  if (kind !== 'number' && kind !== 'bigint') {
    throw new TypeError(`${key} takes a number, a bigint or a Date, received ${kind}`);
  }
  const limit = bound as number | bigint;
  return [limit, problem(`${ofNumber} ${limit}`, limit)];
}

/**
 * A number, a bigint or a Date that is `bound` or more. NaN is within no bound.
 *
 * @example
 * const Age = eg.int.check(min(18, 'Adults only'));
 */
export function min<B extends Bound>(bound: B, message: string | undefined): Check<Comparable<B>>;
export function min<B extends Bound>(bound: B): Check<Comparable<B>>;
export function min<B extends Bound>(bound: B, message?: string): Check<Comparable<B>> {
  const [limit, problem] = declare('min', 'min', bound, 'at least', 'no earlier than', message);
  return withKeywords((value: any) => (value >= limit ? undefined : problem), { minimum: bound });
}

/**
 * A number, a bigint or a Date that is `bound` or less. NaN is within no bound.
 *
 * @example
 * const Percent = eg.number.check(min(0), max(100));
 */
export function max<B extends Bound>(bound: B, message: string | undefined): Check<Comparable<B>>;
export function max<B extends Bound>(bound: B): Check<Comparable<B>>;
export function max<B extends Bound>(bound: B, message?: string): Check<Comparable<B>> {
  const [limit, problem] = declare('max', 'max', bound, 'at most', 'no later than', message);
  return withKeywords((value: any) => (value <= limit ? undefined : problem), { maximum: bound });
}

/**
 * A number, a bigint or a Date that is more than `bound`.
 *
 * @example
 * const Price = eg.finite.check(greaterThan(0));
 */
export function greaterThan<B extends Bound>(
  bound: B,
  message: string | undefined,
): Check<Comparable<B>>;
export function greaterThan<B extends Bound>(bound: B): Check<Comparable<B>>;
export function greaterThan<B extends Bound>(bound: B, message?: string): Check<Comparable<B>> {
  const [limit, problem] = declare(
    'greater_than',
    'greaterThan',
    bound,
    'greater than',
    'after',
    message,
  );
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
export function lessThan<B extends Bound>(
  bound: B,
  message: string | undefined,
): Check<Comparable<B>>;
export function lessThan<B extends Bound>(bound: B): Check<Comparable<B>>;
export function lessThan<B extends Bound>(bound: B, message?: string): Check<Comparable<B>> {
  const [limit, problem] = declare('less_than', 'lessThan', bound, 'less than', 'before', message);
  return withKeywords((value: any) => (value < limit ? undefined : problem), {
    exclusiveMaximum: bound,
  });
}
