import {
  type Codec,
  eg,
  type Issue,
  min,
  minLength,
  type ReportOptions,
  type SafeDecodeResult,
  type t,
} from 'util-en-garde';
import { parseJsonAsync, safeParseJsonAsync } from 'util-en-garde/json';
import { expectTypeOf } from 'vitest';
import { sides } from './sides.js';

declare const D: Codec<t.Type<Date, string>>;
const Event = eg.object({ at: D, name: eg.string.optional });
type Event = { at: Date; name?: string | undefined };
type Wire = { at: string; name?: string | undefined };

// normalize
expectTypeOf(D.normalize((date) => new Date(date.getTime()))).toEqualTypeOf<typeof D>();
expectTypeOf(Event.normalize((event) => ({ ...event }))).toEqualTypeOf<typeof Event>();
// @ts-expect-error the type stays
eg.string.normalize((text) => text.length);
// @ts-expect-error it is synchronous
eg.string.normalize(async (text) => text);

// transform
const Time = D.transform((date, fail) => (date.getTime() < 0 ? fail('is old') : date.getTime()));
expectTypeOf(sides(Time.check(min(1)))).toEqualTypeOf<[number, string]>();
expectTypeOf(sides(Event.transform(({ at }) => [at]))).toEqualTypeOf<[Date[], Wire]>();
expectTypeOf(sides(eg.string.transform(Number))).toEqualTypeOf<[number, string]>();
expectTypeOf(sides(eg.string.transform((text) => (text ? { text } : null)))).toEqualTypeOf<
  [{ text: string } | null, string]
>();
expectTypeOf(
  sides(eg.string.transform((text, fail) => (text ? { message: text } : fail('is empty'))))[0],
).toEqualTypeOf<{ message: string }>();
const Switch = eg.int.transform((n, fail) => (n < 0 ? fail('is negative') : n ? 'on' : 'off'));
expectTypeOf(sides(Switch)).toEqualTypeOf<['on' | 'off', number]>();
const Flags = eg.object({ on: eg.string.optional.transform(Boolean), at: Time.withDefault(0) });
expectTypeOf(sides(Flags)).toEqualTypeOf<
  [{ on: boolean; at: number }, { on?: string | undefined; at?: string | undefined }]
>();
expectTypeOf(Time['~standard'].types!).toEqualTypeOf<{
  readonly input: string;
  readonly output: number;
}>();
// @ts-expect-error it would take `fail` for its radix
eg.string.transform(parseInt);
// @ts-expect-error a later check is on the result
Time.check(minLength(1));

// checkAsync
const Checked = Event.checkAsync(
  async ({ at }) => (at.getTime() ? undefined : { code: 'custom', path: ['at'] }),
  async () => [{ code: 'mine', message: 'no' }],
  async () => {},
);
expectTypeOf(Checked).toEqualTypeOf<typeof Event>();
expectTypeOf(Checked.assertDecodeAsync(1)).toEqualTypeOf<Promise<Event>>();
expectTypeOf(D.safeDecodeAsync(1)).toEqualTypeOf<Promise<SafeDecodeResult<Date>>>();
expectTypeOf(parseJsonAsync(Checked, '')).toEqualTypeOf<Promise<Event>>();
expectTypeOf(safeParseJsonAsync(D, '')).toEqualTypeOf<Promise<SafeDecodeResult<Date>>>();
expectTypeOf(Checked['~standard'].validate(1).issues).toEqualTypeOf<Issue[] | undefined>();
// @ts-expect-error a check gives problems, not a verdict
eg.string.checkAsync(async (text) => text === '');
// @ts-expect-error a declared code needs its details
eg.string.checkAsync(async () => ({ code: 'min_length' }));

// refine and mapMessages
expectTypeOf(Event.refine(({ name }) => !name, { path: ['name'] })).toEqualTypeOf<typeof Event>();
const isNamed = (event: Event): event is Event & { name: string } => event.name !== undefined;
expectTypeOf(sides(Event.refine(isNamed, { message: 'no' }))).toEqualTypeOf<
  [Event & { name: string }, Wire]
>();
expectTypeOf<Parameters<typeof D.refine>[1]>().toEqualTypeOf<string | undefined>();
declare const translate: NonNullable<ReportOptions['message']>;
expectTypeOf(Event.mapMessages(translate)).toEqualTypeOf<typeof Event>();
Event.mapMessages((issue) => (issue.code === 'min' ? `≥ ${String(issue.details.min)}` : undefined));
