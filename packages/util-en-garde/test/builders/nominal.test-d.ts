import { iso, type Newtype as TheirNewtype } from 'newtype-ts';
import {
  type Codec,
  eg,
  type Newtype,
  type NewtypeCodec,
  type t,
  type TypeFromCodec,
} from 'util-en-garde';
import { expectTypeOf } from 'vitest';
import { sides } from '../codec/sides.js';

declare const D: Codec<t.Type<Date, string>>;

// A brand is still its base type.
const Positive = eg.brand('Positive', eg.number, (n) => n > 0);
const Even = eg.brand('Even', eg.number, (n) => n % 2 === 0);
type Positive = TypeFromCodec<typeof Positive>;
expectTypeOf<Positive>().toExtend<number>();
expectTypeOf<number>().not.toExtend<Positive>();
expectTypeOf<TypeFromCodec<typeof Even>>().not.toExtend<Positive>();
expectTypeOf(sides(Positive)[1]).toEqualTypeOf<number>();
expectTypeOf(sides(eg.brand('Past', D, (date) => date.getTime() < 0))[1]).toEqualTypeOf<string>();

// A newtype is not.
interface Pence extends Newtype<{ readonly Pence: unique symbol }, number> {}
interface Pounds extends TheirNewtype<{ readonly Pounds: unique symbol }, number> {}
interface Token extends Newtype<{ readonly Token: unique symbol }, string> {}
interface Birthday extends Newtype<{ readonly Birthday: unique symbol }, Date> {}
const Pence: NewtypeCodec<Pence> = eg.newtype<Pence>(eg.int);
const Pounds = eg.newtype<Pounds>(eg.number);
const pence = Pence.wrap(250);
const pounds = Pounds.assertDecode(2.5);

expectTypeOf(sides(Pence)).toEqualTypeOf<[Pence, number]>();
expectTypeOf(sides(eg.newtype<Birthday, string>(D))).toEqualTypeOf<[Birthday, string]>();
expectTypeOf(sides(eg.object({ price: Pence }))).toEqualTypeOf<
  [{ price: Pence }, { price: number }]
>();
expectTypeOf(Pence.unwrap(pence)).toEqualTypeOf<number>();
expectTypeOf(iso<Pence>().unwrap(pence)).toEqualTypeOf<number>();
expectTypeOf(sides(eg.newtype<Token>(eg.string))[0]).not.toExtend<string>();
expectTypeOf<string>().not.toExtend<Token>();

// @ts-expect-error pence and pounds do not add up
Pence.wrap(pence + pounds);
// @ts-expect-error pounds are not pence
Pence.unwrap(pounds);
// @ts-expect-error the carrier of pence is a number
eg.newtype<Pence>(eg.string);
// @ts-expect-error the carrier of pence is never undefined
eg.newtype<Pence>(eg.number.optional);
// @ts-expect-error the carrier converts, so its encoded type has to be given
eg.newtype<Birthday>(D);

// eg.matching takes a codec of exactly the type.
interface User {
  id: number;
  name?: string | undefined;
  tags: { label: string }[];
}
const props = {
  id: eg.number,
  name: eg.string.optional,
  tags: eg.array(eg.object({ label: eg.string })),
};
const User = eg.object(props);
const asUser = eg.matching<User>();
expectTypeOf(asUser(User)).toEqualTypeOf<typeof User>();
asUser(eg.intersection([eg.pick(User, ['id']), eg.omit(User, ['id'])]));

// @ts-expect-error an optional key is lacking
asUser(eg.omit(User, ['name']));
// @ts-expect-error an optional key is extra
asUser(eg.object({ ...props, age: eg.number.optional }));
// @ts-expect-error a key is required
asUser(eg.required(User));
// @ts-expect-error a field is narrower
asUser(eg.object({ ...props, id: eg.literal(1) }));
// @ts-expect-error a field is any
asUser(eg.object({ ...props, tags: eg.array(eg.any) }));
const Tag = eg.object({ label: eg.string, color: eg.string.optional });
// @ts-expect-error a nested optional key is extra
asUser(eg.object({ ...props, tags: eg.array(Tag) }));
// @ts-expect-error the whole is any
asUser(eg.any);

// The type may refer to itself.
interface Tree {
  children: Tree[];
}
declare const Tree: Codec<t.Type<Tree>>;
eg.matching<Tree>()(eg.object({ children: eg.array(Tree) }));

// eg.readonly leaves a branded primitive as it is.
const Slug = eg.brand('Slug', eg.string, (text) => text !== '');
type Slug = TypeFromCodec<typeof Slug>;
expectTypeOf(sides(eg.readonly(Slug))).toEqualTypeOf<[Slug, string]>();
expectTypeOf(sides(eg.readonly(Positive.nullable))[0]).toEqualTypeOf<Positive | null>();
