// The decoded and the encoded type of every builder.
import { eg, t, type TypeFromCodec } from 'util-en-garde';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';
import { sides } from '../codec/sides.js';

type Both<A> = [A, A];
const D = eg.convert(eg.string, eg.date, { decode: (s) => new Date(s), encode: (d) => d.toJSON() });
const { string: S, number: N } = eg;

expectTypeOf(sides(D)).toEqualTypeOf<[Date, string]>();
expectTypeOf(sides(eg.string)).toEqualTypeOf<Both<string>>();
expectTypeOf(sides(eg.number)).toEqualTypeOf<Both<number>>();
expectTypeOf(sides(eg.int)).toEqualTypeOf<Both<number>>();
expectTypeOf(sides(eg.finite)).toEqualTypeOf<Both<number>>();
expectTypeOf(sides(eg.bigint)).toEqualTypeOf<Both<bigint>>();
expectTypeOf(sides(eg.boolean)).toEqualTypeOf<Both<boolean>>();
expectTypeOf(sides(eg.date)).toEqualTypeOf<Both<Date>>();
expectTypeOf(sides(eg.null)).toEqualTypeOf<Both<null>>();
expectTypeOf(sides(eg.undefined)).toEqualTypeOf<Both<undefined>>();
expectTypeOf(sides(eg.void)).toEqualTypeOf<Both<void>>();
expectTypeOf(sides(eg.function)).toEqualTypeOf<Both<Function>>();
expectTypeOf(sides(eg.any)).toEqualTypeOf<Both<any>>();
expectTypeOf(sides(eg.unknown)).toEqualTypeOf<Both<unknown>>();
expectTypeOf(sides(eg.never)).toEqualTypeOf<Both<never>>();
expectTypeOf(sides(eg.never.optional)).toEqualTypeOf<Both<undefined>>();

enum Level {
  Low,
  High,
}
expectTypeOf(sides(eg.literal('a'))).toEqualTypeOf<Both<'a'>>();
expectTypeOf(sides(eg.literals('a', 1, true, null))).toEqualTypeOf<Both<'a' | 1 | true | null>>();
expectTypeOf(sides(eg.literals(...(['a', 'b'] as const)))).toEqualTypeOf<Both<'a' | 'b'>>();
expectTypeOf(sides(eg.enum(Level))).toExtend<Both<Level>>();
expectTypeOf<Level>().toExtend<TypeFromCodec<ReturnType<typeof eg.enum<typeof Level>>>>();
expectTypeOf(sides(eg.enum({ A: 'a', B: 'b' } as const))).toEqualTypeOf<Both<'a' | 'b'>>();

expectTypeOf(sides(eg.array(D))).toEqualTypeOf<[Date[], string[]]>();
expectTypeOf(sides(eg.lenientArray(D))).toEqualTypeOf<[Date[], string[]]>();
expectTypeOf(sides(eg.emptyArray)).toEqualTypeOf<Both<[]>>();
expectTypeOf(sides(eg.nonEmptyArray(D))).toEqualTypeOf<
  [[Date, ...Date[]], [string, ...string[]]]
>();
expectTypeOf(sides(eg.tuple([D]))).toEqualTypeOf<[[Date], [string]]>();
expectTypeOf(sides(eg.tuple([S, N, S, N, S, N, D]))).toEqualTypeOf<
  [
    [string, number, string, number, string, number, Date],
    [string, number, string, number, string, number, string],
  ]
>();
expectTypeOf(sides(eg.tupleWithRest([N], D))).toEqualTypeOf<
  [[number, ...Date[]], [number, ...string[]]]
>();
expectTypeOf(sides(eg.tupleWithRest([D], eg.never))).toEqualTypeOf<[[Date], [string]]>();

const Key = eg.literals('a', 'b');
expectTypeOf(sides(eg.record(S, D))).toEqualTypeOf<
  [Record<string, Date>, Record<string, string>]
>();
expectTypeOf(sides(eg.fullRecord(Key, D))).toEqualTypeOf<
  [{ a: Date; b: Date }, { a: string; b: string }]
>();
expectTypeOf(sides(eg.partialRecord(Key, D))).toEqualTypeOf<
  [{ a?: Date; b?: Date }, { a?: string; b?: string }]
>();
expectTypeOf(sides(eg.strictRecord(Key, D))).toEqualTypeOf<
  [{ a?: Date; b?: Date }, { a?: string; b?: string }]
>();
expectTypeOf(sides(eg.strictRecord(S, D))).toEqualTypeOf<
  [Record<string, Date>, Record<string, string>]
>();
expectTypeOf(sides(eg.map(N, D))).toEqualTypeOf<[Map<number, Date>, Map<number, string>]>();
expectTypeOf(sides(eg.set(D))).toEqualTypeOf<[Set<Date>, Set<string>]>();

expectTypeOf(sides(eg.union([N, D, t.null]))).toEqualTypeOf<
  [number | Date | null, number | string | null]
>();
const Tagged = eg.taggedUnion('k', [
  eg.object({ k: eg.literal(1) }),
  eg.object({ k: eg.literal(2), d: D }),
]);
expectTypeOf(sides(Tagged)).toEqualTypeOf<
  [{ k: 1 } | { k: 2; d: Date }, { k: 1 } | { k: 2; d: string }]
>();

const Six = eg.intersection([
  eg.object({ a: N }),
  eg.object({ b: N }),
  eg.object({ c: N }),
  eg.object({ d: N }),
  eg.object({ e: N }),
  eg.object({ f: D }),
]);
type Five = { a: number } & { b: number } & { c: number } & { d: number } & { e: number };
expectTypeOf(sides(Six)).toEqualTypeOf<[Five & { f: Date }, Five & { f: string }]>();

type List<At> = { at: At; next?: List<At> | undefined };
const List = eg.recursion<List<Date>, List<string>>('List', (self) =>
  eg.object({ at: D, next: self.optional }),
);
expectTypeOf(sides(List)).toEqualTypeOf<[List<Date>, List<string>]>();
expectTypeOf(sides(eg.lazy(() => D))).toEqualTypeOf<[Date, string]>();

expectTypeOf(sides(eg.readonly(eg.array(D)))).toEqualTypeOf<[readonly Date[], readonly string[]]>();
const point = eg.readonly(eg.object({ n: N })).assertDecode(0);
expectTypeOf(point.n).toEqualTypeOf<number>();
// @ts-expect-error the key is read-only
point.n = 1;
expectTypeOf(sides(eg.readonly(eg.set(N)))).toEqualTypeOf<Both<ReadonlySet<number>>>();
expectTypeOf(sides(eg.readonly(eg.map(S, N)))).toEqualTypeOf<Both<ReadonlyMap<string, number>>>();

expectTypeOf(sides(eg.instanceof(URL))).toEqualTypeOf<Both<URL>>();
expectTypeOf(sides(eg.fromGuard((v): v is symbol => typeof v === 'symbol'))).toEqualTypeOf<
  Both<symbol>
>();
expectTypeOf(sides(eg.fromStandard(z.string()))).toEqualTypeOf<Both<string>>();

// @ts-expect-error decode must return what `to` is of
eg.convert(S, N, { decode: (text) => text, encode: String });
// @ts-expect-error encode must return what `from` is of
eg.convert(S, N, { decode: Number, encode: (n) => n });
// @ts-expect-error a field must be a codec
eg.object({ name: 'string' });

// @ts-expect-error JSON.parse would take `fail` for its reviver
eg.convert(eg.string, eg.unknown, { decode: JSON.parse, encode: JSON.stringify });
eg.convert(eg.string, eg.unknown, { decode: (text) => JSON.parse(text), encode: JSON.stringify });
