import {
  BigIntFromString,
  BooleanFromString,
  BytesFromBase64,
  DateFromEpochMillis,
  DateFromISOString,
  DateFromUnixTime,
  eg,
  IntFromString,
  mapFromObject,
  NumberFromString,
  type OutputFromCodec,
  setFromArray,
  t,
  typedArray,
  type TypeFromCodec,
  URLFromString,
} from 'util-en-garde';
import { expectTypeOf } from 'vitest';

declare function sides<C extends t.Any>(codec: C): [TypeFromCodec<C>, OutputFromCodec<C>];

expectTypeOf(sides(DateFromISOString)).toEqualTypeOf<[Date, string]>();
expectTypeOf(sides(DateFromUnixTime)).toEqualTypeOf<[Date, number]>();
expectTypeOf(sides(DateFromEpochMillis)).toEqualTypeOf<[Date, number]>();
expectTypeOf(sides(NumberFromString)).toEqualTypeOf<[number, string]>();
expectTypeOf(sides(IntFromString.pipe(eg.int))).toEqualTypeOf<[number, string]>();
expectTypeOf(sides(BigIntFromString)).toEqualTypeOf<[bigint, string]>();
expectTypeOf(sides(BooleanFromString)).toEqualTypeOf<[boolean, string]>();
expectTypeOf(sides(URLFromString)).toEqualTypeOf<[URL, string]>();
expectTypeOf(sides(BytesFromBase64)).toEqualTypeOf<[Uint8Array, string]>();
expectTypeOf(sides(mapFromObject(DateFromISOString))).toEqualTypeOf<
  [Map<string, Date>, Record<string, string>]
>();
expectTypeOf(sides(setFromArray(DateFromISOString))).toEqualTypeOf<[Set<Date>, string[]]>();
expectTypeOf(sides(typedArray(Float32Array))).toEqualTypeOf<[Float32Array, number[]]>();
expectTypeOf(sides(typedArray(Uint8ClampedArray))).toEqualTypeOf<[Uint8ClampedArray, number[]]>();
expectTypeOf(sides(typedArray(BigInt64Array))).toEqualTypeOf<[BigInt64Array, bigint[]]>();

// @ts-expect-error not a typed array
typedArray(Array);
// @ts-expect-error not a typed array
typedArray(DataView);
