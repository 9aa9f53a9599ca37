import { type AnyCodec, DateFromISOString, eg, t, type TypeFromCodec } from 'util-en-garde';
import { expectTypeOf } from 'vitest';
import { sides } from './sides.js';

function load<A>(codec: AnyCodec<A>): A {
  return codec.assertDecode(0);
}
function save<A, O>(codec: AnyCodec<A, O>, value: A): O {
  return codec.encode(value);
}
const Event = eg.object({ at: DateFromISOString, tags: eg.array(eg.string).withDefault([]) });
type Event = TypeFromCodec<typeof Event>;
const Id = eg.brand('Id', eg.string, (text) => text !== '');

expectTypeOf(load(eg.string)).toEqualTypeOf<string>();
expectTypeOf(load(eg.boolean)).toEqualTypeOf<boolean>();
expectTypeOf(load(eg.unknown)).toBeUnknown();
expectTypeOf(load(eg.any)).toBeAny();
expectTypeOf(load(eg.literals('a', 'b'))).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(load(Id)).toEqualTypeOf<TypeFromCodec<typeof Id>>();
expectTypeOf(load(Event)).toEqualTypeOf<Event>();
expectTypeOf(load(Event.optional)).toEqualTypeOf<Event | undefined>();
expectTypeOf(load(eg.exact(Event))).toEqualTypeOf<Event>();
expectTypeOf(load(eg.array(Event))).toEqualTypeOf<Event[]>();
expectTypeOf(load(eg.union([Event, eg.null]))).toEqualTypeOf<Event | null>();
expectTypeOf(load(eg.partial({ at: DateFromISOString }))).toEqualTypeOf<{ at?: Date }>();
expectTypeOf(load(eg.tuple([Id, Event]))[1]).toEqualTypeOf<Event>();
expectTypeOf(load(eg.intersection([Event, eg.object({ n: eg.int })])).n).toEqualTypeOf<number>();
expectTypeOf(save(Event, load(Event)).at).toEqualTypeOf<string>();

// It is a codec like any other.
const pageOf = <A, O>(item: AnyCodec<A, O>) => eg.object({ items: eg.array(item.nullable) });
expectTypeOf(sides(pageOf(DateFromISOString))).toEqualTypeOf<
  [{ items: (Date | null)[] }, { items: (string | null)[] }]
>();
const described = <A>(codec: AnyCodec<A>): AnyCodec<A | undefined> => codec.describe('x').optional;
expectTypeOf(load(described(eg.int))).toEqualTypeOf<number | undefined>();
export const all: AnyCodec[] = [eg.string, Event, Id, eg.array(Event), eg.unknown];

interface Thread {
  at: Date;
  replies: Thread[];
}
const Thread: AnyCodec<Thread> = eg.lazy(() =>
  eg.object({ at: DateFromISOString, replies: eg.array(Thread) }),
);

// @ts-expect-error it decodes to another type
export const wrong: AnyCodec<number> = eg.string;
// @ts-expect-error it encodes to another type
export const unconverted: AnyCodec<Date, Date> = DateFromISOString;
// @ts-expect-error an io-ts type has no assertDecode
load(t.string);
