// Uses of a builder other than a call, which an added overload would break.
import { flow, pipe } from 'fp-ts/lib/function.js';
import { Codec, DateFromISOString, eg, type ObjectCodec, type t } from 'util-en-garde';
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
export const named = <CS extends Parameters<typeof eg.union>[0]>(codecs: CS): Codec<t.UnionC<CS>> =>
  eg.union(codecs, 'Named');
expectTypeOf<ReturnType<typeof eg.union>>().toEqualTypeOf<
  Codec<t.UnionC<[t.Mixed, t.Mixed, ...t.Mixed[]]>>
>();
expectTypeOf<Parameters<typeof eg.union<typeof pair>>[0]>().toEqualTypeOf<typeof pair>();
export const forwarding: typeof eg.union = (codecs, name) => eg.union(codecs, name);

declare const either: typeof pair | [typeof eg.null, typeof eg.number, typeof eg.string];
expectTypeOf(eg.union(either).assertDecode(0)).toEqualTypeOf<string | Date | null | number>();

// A builder that is passed to a function gives what it gives when called.
const Post = eg.object({ at: DateFromISOString, title: eg.string.optional });
const Entity = eg.object({ id: eg.int });
const parts: [typeof Post, typeof Entity] = [Post, Entity];

expectTypeOf(pipe(pair, eg.union)).toEqualTypeOf(eg.union(pair));
expectTypeOf(pipe(pair, eg.tuple)).toEqualTypeOf(eg.tuple(pair));
expectTypeOf(pipe(parts, eg.intersection)).toEqualTypeOf(eg.intersection(parts));
expectTypeOf(pipe(() => Post, eg.lazy)).toEqualTypeOf(eg.lazy(() => Post));
expectTypeOf(pipe(Post, eg.required)).toEqualTypeOf(eg.required(Post));
expectTypeOf(flow(eg.taggedUnion)('kind', parts)).toEqualTypeOf(eg.taggedUnion('kind', parts));
expectTypeOf(flow(eg.tupleWithRest)(pair, Post)).toEqualTypeOf(eg.tupleWithRest(pair, Post));
expectTypeOf(flow(eg.extend)(Post, Entity)).toEqualTypeOf(eg.extend(Post, Entity));
expectTypeOf(flow(eg.union, eg.array)(pair).assertDecode(0)).toEqualTypeOf<(string | Date)[]>();

// What a generic function builds of an object is an object codec, inside the function too.
const stored = <C extends ObjectCodec<any>>(codec: C) => {
  const whole = eg.required(eg.intersection([codec, Entity]));
  const dated = eg.extend(codec, { at: DateFromISOString });
  return { whole: whole.optional, all: [whole, dated] satisfies ObjectCodec<any>[] };
};
expectTypeOf(stored(Post).whole.assertDecode(0)).toEqualTypeOf<
  { at: Date; title: string; id: number } | undefined
>();

export class Choice<C extends t.Mixed> extends Codec<C> {
  override values: string[] = [];
}
