import {
  type Codec,
  eg,
  type InputFromCodec,
  isRight,
  type Issue,
  type Limits,
  type SafeDecodeResult,
  t,
} from 'util-en-garde';
import { expectTypeOf } from 'vitest';
import { sides } from './sides.js';

declare const D: Codec<t.Type<Date, string>>;
declare const limits: Limits;

expectTypeOf(sides(D.optional)).toEqualTypeOf<[Date | undefined, string | undefined]>();
expectTypeOf(sides(D.nullable)).toEqualTypeOf<[Date | null, string | null]>();
expectTypeOf(sides(D.nullish)).toEqualTypeOf<
  [Date | null | undefined, string | null | undefined]
>();
expectTypeOf(sides(D.withFallback(() => new Date()))).toEqualTypeOf<[Date, string]>();
expectTypeOf(sides(eg.string.pipe(D).optional)).toEqualTypeOf(sides(D.optional));
expectTypeOf(sides(eg.object({ at: D.optional.withDefault(new Date()) }))).toEqualTypeOf<
  [{ at: Date }, { at?: string | undefined }]
>();
expectTypeOf(sides(eg.literals('a', 'b').withDefault('a'))[0]).toEqualTypeOf<'a' | 'b'>();

// @ts-expect-error a default is a decoded value
D.withDefault('1970');
// @ts-expect-error a fallback has the codec's type
eg.number.withFallback(null);

const Event = eg.object({ at: D });
expectTypeOf(Event.describe('An event').withLimits(limits)).toEqualTypeOf<typeof Event>();
expectTypeOf(Event.create).toEqualTypeOf<(value: { at: Date }) => { at: Date }>();
expectTypeOf(Event.encode({ at: new Date() })).toEqualTypeOf<{ at: string }>();
expectTypeOf(([] as unknown[]).map(Event.assertDecode)).toEqualTypeOf<{ at: Date }[]>();
expectTypeOf(([] as unknown[]).filter(Event.is)).toEqualTypeOf<{ at: Date }[]>();

const result: SafeDecodeResult<Date> = D.safeDecode(0);
if (result.success) expectTypeOf(result.value).toEqualTypeOf<Date>();
else
  expectTypeOf([result.issues, result.errors] as const).toEqualTypeOf<
    readonly [Issue[], t.Errors]
  >();
const either = D.decode(0);
if (isRight(either)) expectTypeOf(either.right).toEqualTypeOf<Date>();

expectTypeOf<InputFromCodec<typeof Event>>().toBeUnknown();
expectTypeOf<InputFromCodec<Codec<t.Type<Date, string, string>>>>().toEqualTypeOf<string>();

// Inside a generic function, the fields of the codec that it builds can be used.
const resultOf = <C extends t.Mixed>(codec: C) => eg.object({ result: codec });
function unwrap<C extends t.Mixed>(codec: C, body: unknown): t.TypeOf<C> {
  return resultOf(codec).assertDecode(body).result;
}
function count<C extends t.Mixed>(codec: C, body: unknown): number {
  const page = eg.object({ rows: eg.array(codec), total: eg.number }).assertDecode(body);
  return page.total + page.rows.length;
}
expectTypeOf(unwrap(D, count(D, 0))).toEqualTypeOf<Date>();
expectTypeOf(sides(resultOf(t.string))[0]).toEqualTypeOf<{ result: string }>();
expectTypeOf(sides(resultOf(D.optional))[0]).toEqualTypeOf<{ result?: Date | undefined }>();
