// Uses of a builder other than a call, which an added overload would break.
import { Codec, DateFromISOString, eg, type t } from 'util-en-garde';
import { expectTypeOf } from 'vitest';

const pair: [typeof eg.string, typeof DateFromISOString] = [eg.string, DateFromISOString];

expectTypeOf<Parameters<typeof eg.union>[0]>().toExtend<t.Mixed[]>();
expectTypeOf<Parameters<typeof eg.taggedUnion>[1]>().toExtend<t.Mixed[]>();
expectTypeOf<Parameters<typeof eg.intersection>[0]>().toExtend<t.Any[]>();
expectTypeOf<Parameters<typeof eg.tuple>[0]>().toExtend<t.Any[]>();
expectTypeOf<Parameters<typeof eg.tupleWithRest>[0]>().toExtend<t.Any[]>();
expectTypeOf<ReturnType<typeof eg.lazy<string>>['_O']>().toEqualTypeOf<string>();
expectTypeOf<ReturnType<typeof eg.recursion<string>>['_O']>().toEqualTypeOf<string>();

export class Polite<C extends t.Mixed> extends Codec<C> {
  override refine(predicate: (value: any) => boolean, message?: string): any {
    return super.refine(predicate, message ?? 'please check this');
  }
}

// A generic list keeps its type.
const anyOf = <CS extends [t.Mixed, t.Mixed, ...t.Mixed[]]>(codecs: CS) => eg.union(codecs);
expectTypeOf(anyOf(pair).assertDecode(0)).toEqualTypeOf<string | Date>();
