import {
  type Check,
  eg,
  type Issue,
  minLength,
  type OutputFromCodec,
  type Problem,
  type t,
  type TypeFromCodec,
} from 'util-en-garde';
import { expectTypeOf } from 'vitest';

declare module 'util-en-garde' {
  interface IssueDetails {
    no_at_sign: { domainHint: string };
  }
}

const Email = eg.string.check(
  (s) =>
    s.includes('@') ? undefined : { code: 'no_at_sign', details: { domainHint: 'example.com' } },
  minLength(6),
);
expectTypeOf<TypeFromCodec<typeof Email>>().toEqualTypeOf<string>();

// A switch on the code narrows the details, for built-in codes and the user's own.
declare const issue: Issue;
switch (issue.code) {
  case 'no_at_sign':
    expectTypeOf(issue.details).toEqualTypeOf<{ domainHint: string }>();
    break;
  case 'min_length':
    expectTypeOf(issue.details.minLength).toEqualTypeOf<number>();
    break;
  case 'missing':
    expectTypeOf(issue.details).toEqualTypeOf<undefined>();
    break;
  default:
}

// @ts-expect-error a declared code needs its details
eg.string.check(() => ({ code: 'no_at_sign' }));
// @ts-expect-error and they must have the declared type
eg.string.check(() => ({ code: 'no_at_sign', details: { domainHint: 1 } }));
// @ts-expect-error a predicate belongs in refine
eg.string.check((s) => s.length > 0);
// @ts-expect-error decoding is synchronous
eg.string.check(async () => undefined);
// @ts-expect-error likewise
eg.string.refine(async () => true);
// @ts-expect-error a path is a list
eg.string.check(() => ({ code: 'custom', path: 'confirm' }));
// @ts-expect-error a number has no length
eg.number.check(minLength(1));

// A code need not be declared, alone, in a list, or beside others.
eg.number.check((n) => (n % 2 === 0 ? undefined : { code: 'odd' }));
eg.number.check(() => [{ code: 'odd' }, { code: 'custom', message: 'no' }]);
eg.string.check(
  (s) => (s === 'root' ? { code: 'reserved' } : undefined),
  (s) => (s === s.trim() ? undefined : { code: 'padded' }),
  minLength(1),
);
const even: Check<number, 'odd'> = (n) => (n % 2 === 0 ? undefined : { code: 'odd' });
eg.int.check(even);
expectTypeOf({ code: 'custom', path: ['a', 0] } as const).toExtend<Problem>();

// A check sees the decoded value, and the encoded type stays.
declare const Day: t.Type<Date, string, unknown>;
const Booking = eg
  .object({ from: Day, to: Day, note: eg.string.optional })
  .check(({ from }) => void expectTypeOf(from).toEqualTypeOf<Date>())
  .refine(({ from, to }) => from < to)
  .withMessage('must be a booking')
  .checkFields(['to', 'note'], (fields) => {
    expectTypeOf(fields).toEqualTypeOf<{ to: Date; note?: string | undefined }>();
  });
expectTypeOf<OutputFromCodec<typeof Booking>['from']>().toEqualTypeOf<string>();

// An object codec stays an object codec.
expectTypeOf(Booking.props.from).toEqualTypeOf<typeof Day>();
expectTypeOf(eg.pick(Booking, ['to']).assertDecode({})).toEqualTypeOf<{ to: Date }>();
// @ts-expect-error there is no such key
Booking.checkFields(['until'], () => undefined);

// A type predicate narrows.
type UserId = string & { readonly brand: 'UserId' };
const UserId = eg.string.refine((s): s is UserId => s.startsWith('u_'), 'must be a user id');
expectTypeOf<TypeFromCodec<typeof UserId>>().toEqualTypeOf<UserId>();
expectTypeOf<OutputFromCodec<typeof UserId>>().toEqualTypeOf<string>();
UserId.check((id) => void expectTypeOf(id).toEqualTypeOf<UserId>());
