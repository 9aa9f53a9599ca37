import { pipe } from 'fp-ts/lib/function.js';
import { DateFromISOString, eg, type t } from 'util-en-garde';
import { expectTypeOf } from 'vitest';
import { sides } from '../codec/sides.js';

// A read-only list gives the codec that the same list gives when written in place.
const A = eg.object({ kind: eg.literal('a'), at: DateFromISOString });
const B = eg.object({ kind: eg.literal('b') });
const list = [A, B] as const;
const Parts = [A, eg.partial({ n: eg.int })] as const;

expectTypeOf(eg.union(list)).toEqualTypeOf(eg.union([A, B]));
expectTypeOf(eg.taggedUnion('kind', list)).toEqualTypeOf(eg.taggedUnion('kind', [A, B]));
expectTypeOf(eg.tuple(list)).toEqualTypeOf(eg.tuple([A, B]));
expectTypeOf(eg.tupleWithRest(list, B)).toEqualTypeOf(eg.tupleWithRest([A, B], B));
expectTypeOf(eg.intersection(Parts)).toEqualTypeOf(eg.intersection([Parts[0], Parts[1]]));
expectTypeOf(sides(eg.tuple([eg.int, DateFromISOString] as const))).toEqualTypeOf<
  [[number, Date], [number, string]]
>();

// @ts-expect-error a union has two members or more
eg.union([A] as const);
// @ts-expect-error a member is a codec
eg.union([A, 'b'] as const);

const mistaken = [A, 'b'] as const;
// @ts-expect-error also in a list that is declared apart
eg.union(mistaken);
// @ts-expect-error an array has no known length
eg.intersection(list.slice());

const orNull = <C extends t.Mixed>(codec: C) => eg.union([codec, eg.null] as const);
expectTypeOf(orNull(A)).toEqualTypeOf(eg.union([A, eg.null]));
const anyOf = <CS extends readonly [t.Mixed, t.Mixed]>(codecs: CS) => eg.union(codecs);
expectTypeOf(anyOf(list)).toEqualTypeOf(eg.union([A, B]));
expectTypeOf(pipe(list, eg.union)).toEqualTypeOf(eg.union([A, B]));

// Every length of intersection has all its parts.
const part = <K extends string>(key: K) => eg.record(eg.literal(key), DateFromISOString);
const [a, b, c, d, e] = [part('a'), part('b'), part('c'), part('d'), part('e')];
expectTypeOf<keyof (typeof three)['_A']>().toEqualTypeOf<'a' | 'b' | 'c'>();
expectTypeOf<keyof (typeof four)['_O']>().toEqualTypeOf<'a' | 'b' | 'c' | 'd'>();
expectTypeOf<keyof (typeof five)['_A']>().toEqualTypeOf<'a' | 'b' | 'c' | 'd' | 'e'>();
const three = eg.intersection([a, b, c]);
const four = eg.intersection([a, b, c, d]);
const five = eg.intersection([a, b, c, d, e]);
