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
  unique,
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

eg.string.check(minLength(8, 'Too short'), pattern(/a/, undefined));
expectTypeOf(min(new Date(), 'Too early')).toEqualTypeOf<Check<Date>>();
expectTypeOf([/a/, /b/].map(pattern)).toEqualTypeOf<Check<string>[]>();
eg.number.check(...[1, 2].map(min), ...Array.from([2, 3], multipleOf));
// @ts-expect-error the second argument is a message, not the other bound
min(1, 10);

const Users = eg.array(eg.object({ id: eg.int }));
expectTypeOf(Users.check(unique())).toEqualTypeOf<typeof Users>();
Users.check(unique((user) => expectTypeOf(user.id).toBeNumber(), 'Taken'));
eg.readonly(eg.array(eg.string)).check(unique((text) => text.toLowerCase()));
// @ts-expect-error a user has no name
Users.check(unique((user) => user.name));
// @ts-expect-error a string has no items
eg.string.check(unique());
