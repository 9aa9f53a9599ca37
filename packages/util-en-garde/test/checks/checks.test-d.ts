import {
  BytesFromBase64,
  type Check,
  DateFromISOString,
  eg,
  email,
  greaterThan,
  maxLength,
  min,
  minLength,
  multipleOf,
  pattern,
} from 'util-en-garde';
import { expectTypeOf } from 'vitest';

expectTypeOf(eg.string.check(email, minLength(6), pattern(/a/))).toEqualTypeOf<typeof eg.string>();
expectTypeOf(min(1)).toEqualTypeOf<Check<number | bigint>>();
expectTypeOf(min(new Date())).toEqualTypeOf<Check<Date>>();

eg.array(eg.string).check(minLength(1));
eg.set(eg.string).check(maxLength(1));
BytesFromBase64.check(maxLength(1024));
eg.bigint.check(min(0), greaterThan(1n), multipleOf(2));
DateFromISOString.check(min(new Date()));

// @ts-expect-error a number has no length
eg.number.check(minLength(1));
// @ts-expect-error a string has no bound
eg.string.check(min(1));
// @ts-expect-error a Date is bounded by a Date
eg.date.check(min(0));
// @ts-expect-error a number is not bounded by a Date
eg.number.check(min(new Date()));
// @ts-expect-error the check goes before `.optional`
eg.string.optional.check(email);
