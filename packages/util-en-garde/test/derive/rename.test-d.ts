import {
  DateFromISOString,
  deepPartial,
  deepExact,
  eg,
  fromSnakeCase,
  nullAsAbsent,
  renameKeys,
  t,
} from 'util-en-garde';
import { expectTypeOf } from 'vitest';
import { sides } from '../codec/sides.js';

const Address = eg.object({ zipCode: eg.string, line1: eg.string.optional });
type Address = { zip_code: string; line1?: string | undefined };
const User = eg.object({
  userID: eg.int,
  line2Text: eg.string,
  createdAt: DateFromISOString,
  oldHomes: eg.array(Address).nullable,
  pair: eg.tuple([Address, eg.int]),
  byFlag: eg.record(eg.literals('darkMode'), Address),
  mainHome: Address.withDefault({ zipCode: '' }),
  rawData: eg.unknown,
});
const Api = fromSnakeCase(User);
expectTypeOf(sides(Api)[0]).toEqualTypeOf(sides(User)[0]);
expectTypeOf(sides(Api)[1]).toEqualTypeOf<{
  user_id: number;
  line2_text: string;
  created_at: string;
  old_homes: Address[] | null;
  pair: [Address, number];
  by_flag: { darkMode: Address };
  main_home?: Address | undefined;
  raw_data?: unknown;
}>();
expectTypeOf(sides(fromSnakeCase(fromSnakeCase(Address)))[1]).toEqualTypeOf<Address>();
expectTypeOf(
  sides(deepPartial(fromSnakeCase(eg.object({ homeAddress: Address }))))[1],
).toEqualTypeOf<{
  home_address?: { zip_code?: string; line1?: string | undefined };
}>();

interface Thread {
  postedBy: string;
  subThreads: Thread[];
}
const Thread = eg.recursion<Thread>('Thread', (self) =>
  eg.object({ postedBy: eg.string, subThreads: eg.array(self) }),
);
expectTypeOf(sides(fromSnakeCase(Thread))[1].sub_threads[0].posted_by).toEqualTypeOf<string>();

// renameKeys changes one level, and fromSnakeCase leaves what it has named.
const Order = eg.object({ userId: eg.int, paidAt: DateFromISOString.optional });
type Order = { userId: number; paidAt?: Date | undefined };
type Wire = { uid: number; paid_at?: string | undefined };
const Named = renameKeys(Order, { userId: 'uid', paidAt: 'paid_at' });
expectTypeOf(sides(Named)).toEqualTypeOf<[Order, Wire]>();
expectTypeOf(Named.create({ userId: 1 })).toEqualTypeOf<Order>();
expectTypeOf(sides(renameKeys(Named, { userId: 'id' }))[1].id).toEqualTypeOf<number>();
expectTypeOf(sides(fromSnakeCase(renameKeys(Order, { userId: 'uID' })))[1]).toEqualTypeOf<{
  uID: number;
  paid_at?: string | undefined;
}>();
expectTypeOf(
  sides(fromSnakeCase(renameKeys(eg.exact(Order), { userId: 'uid' })))[1],
).toEqualTypeOf<Wire>();
expectTypeOf(sides(fromSnakeCase(t.type({ userId: t.number })))[1]).toEqualTypeOf<{
  user_id: number;
}>();
// @ts-expect-error the key is not declared
renameKeys(Order, { userId: 'uid', other: 'x' });
// @ts-expect-error an array has no keys
renameKeys(eg.array(Order), {});

// The builders of objects keep the names.
type Id = [{ userId: number }, { uid: number }];
expectTypeOf(sides(eg.pick(Named, ['userId']))).toEqualTypeOf<Id>();
expectTypeOf(sides(eg.omit(eg.exact(Named.describe('text')), ['paidAt']))).toEqualTypeOf<Id>();
expectTypeOf(sides(eg.pick(deepExact(nullAsAbsent(Named)), ['userId']))).toEqualTypeOf<Id>();
expectTypeOf(sides(eg.pick(eg.intersection([Address, Named]), ['userId']))).toEqualTypeOf<Id>();
expectTypeOf(sides(eg.exactStrict(Named))).toEqualTypeOf<[Order, Wire]>();
expectTypeOf(sides(eg.required(Named))[1]).toEqualTypeOf<{ uid: number; paid_at: string }>();
expectTypeOf(sides(eg.partial(Named))[1]).toEqualTypeOf<{
  uid?: number;
  paid_at?: string | undefined;
}>();
expectTypeOf(sides(eg.required(deepPartial(Named)))[1]).toEqualTypeOf<{
  uid: number;
  paid_at: string;
}>();
type More = { uid: number; paid_at?: string | undefined; newKey: number };
expectTypeOf(sides(eg.extend(Named, { newKey: eg.int }))[1]).toEqualTypeOf<More>();
expectTypeOf(sides(eg.extend(eg.object({ newKey: eg.int }), Named))[1]).toEqualTypeOf<More>();
expectTypeOf(sides(eg.pick(Api, ['oldHomes']))[1]).toEqualTypeOf<{ old_homes: Address[] | null }>();
expectTypeOf(sides(eg.keyOf(Named))[0]).toEqualTypeOf<'userId' | 'paidAt'>();
const complete = <C extends Parameters<typeof eg.required>[0]>(codec: C) => eg.required(codec);
expectTypeOf(sides(complete(Named))[1]).toEqualTypeOf<{ uid: number; paid_at: string }>();
Named.checkFields(['userId'], ({ userId }) => void expectTypeOf(userId).toEqualTypeOf<number>());

const Event = fromSnakeCase(
  eg.intersection([
    Order,
    eg.union([
      eg.object({ eventType: eg.literal('a') }),
      eg.object({ eventType: eg.literal('b'), isLate: eg.boolean }),
    ]),
  ]),
);
for (const event of [sides(Event)[1], sides(fromSnakeCase(Event))[1]])
  if (event.event_type === 'b')
    expectTypeOf([event.is_late, event.user_id] as const).toEqualTypeOf<
      readonly [boolean, number]
    >();
