import { type Codec, eg, type t } from 'util-en-garde';
import { expectTypeOf } from 'vitest';
import { sides } from '../codec/sides.js';

declare const D: Codec<t.Type<Date, string>>;
type Entity<At> = { id: number; at?: At | undefined };
type Entities = [Entity<Date>, Entity<string>];

const Entity = eg.object({ id: eg.number, at: D.optional });
const Joined = eg.intersection([eg.object({ id: eg.number }), eg.partial({ at: D })]);

expectTypeOf(sides(Entity)).toEqualTypeOf<Entities>();
expectTypeOf(sides(eg.exact(Entity))).toEqualTypeOf<Entities>();
expectTypeOf(sides(eg.exactStrict(Entity))).toEqualTypeOf<Entities>();
expectTypeOf(sides(eg.exactStrict(Joined))).toEqualTypeOf<Entities>();
expectTypeOf(sides(eg.exact(Joined))).toEqualTypeOf(sides(Joined));
expectTypeOf(sides(eg.exact(eg.partial({ at: D })))).toEqualTypeOf(sides(eg.partial({ at: D })));
expectTypeOf(sides(eg.partial({ at: D }))).toEqualTypeOf<[{ at?: Date }, { at?: string }]>();

// A key whose type admits undefined is optional.
expectTypeOf(sides(eg.object({ a: eg.unknown, b: eg.any, c: eg.null }))[0]).toEqualTypeOf<{
  a?: unknown;
  b?: any;
  c: null;
}>();

type Dated = [{ at?: Date | undefined }, { at?: string | undefined }];
expectTypeOf(sides(eg.pick(Entity, ['at']))).toEqualTypeOf<Dated>();
expectTypeOf(sides(eg.omit(Entity, ['id']))).toEqualTypeOf<Dated>();
expectTypeOf(sides(eg.pick(Joined, ['at']))).toEqualTypeOf<Dated>();
expectTypeOf(sides(eg.omit(eg.exact(Joined), ['id']))).toEqualTypeOf<Dated>();
expectTypeOf(sides(eg.keyOf(Entity))).toEqualTypeOf<['id' | 'at', 'id' | 'at']>();
expectTypeOf(sides(eg.keyOf(eg.readonly(Joined)))[0]).toEqualTypeOf<'id' | 'at'>();

type Full = [{ id: number; at: Date }, { id: number; at: string }];
expectTypeOf(sides(eg.required(Entity))).toEqualTypeOf<Full>();
expectTypeOf(sides(eg.required(Joined))).toEqualTypeOf<Full>();
expectTypeOf(sides(eg.required(eg.partial(Entity)))).toEqualTypeOf<Full>();
expectTypeOf(sides(eg.extend(Entity, { at: D }))).toEqualTypeOf<Full>();
expectTypeOf(sides(eg.extend(eg.object({ id: eg.string }), Joined))).toEqualTypeOf<Entities>();
expectTypeOf(sides(eg.partial(eg.required(Entity)).optional)[0]).toEqualTypeOf<
  { id?: number; at?: Date } | undefined
>();

// @ts-expect-error there is no such key
eg.pick(Entity, ['name']);
// @ts-expect-error there is no such key
eg.omit(Joined, ['name']);
// @ts-expect-error a string has no keys
eg.exact(eg.string);
// @ts-expect-error a union is not object-like
eg.extend(eg.union([Entity, Entity]), {});

// Thirty chained calls compile.
const { extend, omit } = eg;
const n = eg.number;
const With5 = extend(
  extend(extend(extend(extend(Entity, { k0: n }), { k1: n }), { k2: n }), { k3: n }),
  { k4: n },
);
const With10 = extend(
  extend(extend(extend(extend(With5, { k5: n }), { k6: n }), { k7: n }), { k8: n }),
  { k9: n },
);
const With15 = extend(
  extend(extend(extend(extend(With10, { k10: n }), { k11: n }), { k12: n }), { k13: n }),
  { k14: n },
);
const With20 = extend(
  extend(extend(extend(extend(With15, { k15: n }), { k16: n }), { k17: n }), { k18: n }),
  { k19: n },
);
const With25 = extend(
  extend(extend(extend(extend(With20, { k20: n }), { k21: n }), { k22: n }), { k23: n }),
  { k24: n },
);
const With30 = extend(
  extend(extend(extend(extend(With25, { k25: n }), { k26: n }), { k27: n }), { k28: n }),
  { k29: n },
);
const Less5 = omit(omit(omit(omit(omit(With30, ['k0']), ['k1']), ['k2']), ['k3']), ['k4']);
const Less10 = omit(omit(omit(omit(omit(Less5, ['k5']), ['k6']), ['k7']), ['k8']), ['k9']);
const Less15 = omit(omit(omit(omit(omit(Less10, ['k10']), ['k11']), ['k12']), ['k13']), ['k14']);
const Less20 = omit(omit(omit(omit(omit(Less15, ['k15']), ['k16']), ['k17']), ['k18']), ['k19']);
const Less25 = omit(omit(omit(omit(omit(Less20, ['k20']), ['k21']), ['k22']), ['k23']), ['k24']);
const Less30 = omit(omit(omit(omit(omit(Less25, ['k25']), ['k26']), ['k27']), ['k28']), ['k29']);
expectTypeOf(sides(With30)[0].k0).toEqualTypeOf<number>();
expectTypeOf(Less30.assertDecode(0).id).toEqualTypeOf<number>();
expectTypeOf(eg.keyOf(Less30).assertDecode(0)).toEqualTypeOf<'id' | 'at'>();
