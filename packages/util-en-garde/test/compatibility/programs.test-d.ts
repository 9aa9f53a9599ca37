// A program written for @cloudflare/util-en-garde, with its import changed.
import {
  Codec,
  eg,
  EnGardeAssertionError,
  isLeft,
  ObjectCodec,
  t,
  type TypeFromCodec,
} from 'util-en-garde';
import type { Compute, ValueOf } from 'util-en-garde/dist/type-helpers';
import { DateFromISOString, withFallback } from 'io-ts-types';
import { expectTypeOf } from 'vitest';

type S = Codec<t.StringC>;
type N = Codec<t.NumberC>;
type Item = ObjectCodec<{ id: N; name: Codec<t.UnionC<[S, t.UndefinedC]>> }>;
enum Color {
  Red = 'red',
}

// Annotations, as published declaration files spell them.
const Item: Item = eg.object({ id: eg.number, name: eg.string.optional });
const Pair: Codec<t.TupleC<[S, N]>> = eg.tuple([eg.string, eg.number]);
const Both: Codec<t.IntersectionC<[Item, Item]>> = eg.intersection([Item, Item]);
const Either: Codec<t.UnionC<[S, Codec<t.NullC>]>> = eg.union([eg.string, eg.null]);
const Items: Codec<t.ArrayC<Item>> = eg.array(Item);
const ById: Codec<t.RecordC<S, Item>> = eg.record(eg.string, Item);
const Patch: Codec<t.PartialC<{ id: N }>> = eg.partial({ id: eg.number });
const Exact: Codec<t.ExactC<Item>> = eg.exact(Item);
const Strict: Item = eg.exactStrict(Item);
const One: Codec<t.LiteralC<1>> = eg.literal(1);
const Hue: Codec<t.LiteralType<ValueOf<typeof Color>>> = eg.enum(Color);
const Key: Codec<t.LiteralType<'id' | 'name'>> = eg.keyOf(Item);
const Id: ObjectCodec<{ id: N }> = eg.pick(Item, ['id']);
const Rest: ObjectCodec<Compute<Omit<Item['props'], 'name'>>> = eg.omit(Item, ['name']);
const Big: Codec<t.BrandC<N, { Big: symbol }>> = eg.brand('Big', eg.number, (n) => n > 9);
const Url: Codec<t.Type<URL, URL, unknown>> = eg.instanceof(URL);
const None: Codec<t.Type<[], [], unknown>> = eg.emptyArray;
type Nest = Nest[];
const Nest: Codec<t.RecursiveType<t.Type<Nest>, Nest, Nest>> = eg.recursion<Nest>(
  'Nest',
  (self: t.Type<Nest>) => eg.array(self),
);

// Wider annotations.
export const codecs: Codec<any>[] = [
  eg.string,
  Pair,
  Both,
  Either,
  Items,
  ById,
  Patch,
  Exact,
  Big,
  Nest,
];
export const objects: ObjectCodec<any>[] = [Item, Strict, Id, Rest];
export const mixed: t.Mixed[] = [Item, One, Hue, Key, Url, None, eg.any];
const either: (Codec<any> | ObjectCodec<any>)[] = [Item, eg.string];
export const plain: t.Type<{ id: number }, { id: number }> = Id;
export const decoder: t.Decoder<unknown, string> = eg.string;
export const hasProps: t.HasProps = Item;
either.map((codec) => codec.optional.assertDecode(codec.name));

// Generic helpers.
const listOf = <C extends t.Mixed>(item: C): Codec<t.ArrayC<C>> => eg.array(item);
const pairOf = <A extends t.Mixed, B extends t.Mixed>(a: A, b: B): Codec<t.TupleC<[A, B]>> =>
  eg.tuple([a, b]);
const bothOf = <A extends t.Mixed, B extends t.Mixed>(a: A, b: B): Codec<t.IntersectionC<[A, B]>> =>
  eg.intersection([a, b]);
const exactOf = <C extends t.HasProps>(codec: C): Codec<t.ExactC<C>> => eg.exact(codec);
const strictOf = <P extends t.Props>(props: P): ObjectCodec<P> => eg.exactStrict(eg.object(props));
const patchOf = <P extends t.Props>(codec: ObjectCodec<P>): Codec<t.PartialC<P>> =>
  eg.partial(codec.props);
const withId = <P extends t.Props>(codec: ObjectCodec<P>) =>
  eg.object({ ...codec.props, id: eg.number });
const maybe = <C extends Codec<any>>(codec: C) => eg.union([codec, eg.null]).optional;
const parse = <C extends Codec<any> | ObjectCodec<any>>(
  codec: C,
  body: unknown,
): TypeFromCodec<C> => codec.assertDecode(body);
const parseWrapped = <C extends t.Any>(codec: Codec<C>, body: unknown): t.TypeOf<C> =>
  codec.assertDecode(body);
const parseObject = <P extends t.Props>(
  codec: ObjectCodec<P>,
  body: unknown,
): TypeFromCodec<ObjectCodec<P>> => codec.assertDecode(body);
type Inner<C> = C extends Codec<infer Wrapped> ? Wrapped : never;

expectTypeOf(parse(listOf(Id), 0)).toEqualTypeOf<{ id: number }[]>();
expectTypeOf(parseWrapped(pairOf(eg.string, eg.null), 0)).toEqualTypeOf<[string, null]>();
expectTypeOf(parseObject(withId(strictOf({ a: eg.null })), 0)).toEqualTypeOf<{
  a: null;
  id: number;
}>();
expectTypeOf(parse(maybe(patchOf(Id)), 0)).toEqualTypeOf<{ id?: number } | null | undefined>();
expectTypeOf(parse(bothOf(exactOf(Id), Rest), 0).id).toEqualTypeOf<number>();
expectTypeOf<Inner<typeof eg.string>>().toEqualTypeOf<t.StringC>();

// Explicit type arguments.
eg.object<{ id: N }>({ id: eg.number });
eg.pick<Item, 'id'>(Item, ['id']);
eg.exactStrict<Item['props'], Item>(Item);
eg.brand<'Big', N>('Big', eg.number, (n) => n > 9);
const Colors = ['red', 'blue'].map((color) => eg.literal(color));
eg.union([Colors[0], Colors[1], ...Colors]);

// Conversions, and io-ts around our codecs.
const Person = eg.object({ birthday: new Codec(DateFromISOString).optional });
expectTypeOf(Person.encode({})).toEqualTypeOf<{ birthday?: string | undefined }>();
expectTypeOf(parse(withFallback(eg.number, 0), 'x')).toEqualTypeOf<number>();
expectTypeOf(parse(Item.props.id.optional, 0)).toEqualTypeOf<number | undefined>();
export const piped: t.Type<Date, string, unknown> = eg.string.pipe(DateFromISOString);
const around = t.intersection([t.exact(Item), t.type({ tags: eg.array(t.string) })]);
const result = around.decode(0);
if (isLeft(result)) throw new EnGardeAssertionError(result.left);

// Subclasses.
class Moment extends Codec<typeof DateFromISOString> {
  millis(value: unknown): number {
    return this.assertDecode(value).getTime();
  }
}
class Table<P extends t.Props> extends ObjectCodec<P> {
  get columns(): string[] {
    return Object.keys(this.props);
  }
}
expectTypeOf(parse(new Moment(DateFromISOString).optional, 0)).toEqualTypeOf<Date | undefined>();
expectTypeOf(new Table(t.type({ id: t.number })).assertDecode(0)).toEqualTypeOf<{ id: number }>();
