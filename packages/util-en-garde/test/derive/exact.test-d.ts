import {
  type AnyCodec,
  type Codec,
  deepExact,
  deepExactStrict,
  eg,
  type ObjectCodec,
  t,
} from 'util-en-garde';
import { expectTypeOf } from 'vitest';

const User = eg.object({ id: eg.int });
const Users = eg.array(User);
const Plain = t.type({ id: t.number });

expectTypeOf(deepExact(User)).toEqualTypeOf(User);
expectTypeOf(deepExactStrict(Users)).toEqualTypeOf(Users);
expectTypeOf(deepExact(Plain)).toEqualTypeOf<Codec<typeof Plain>>();

export const anyOf = <A>(codec: AnyCodec<A>): A => deepExact(codec).assertDecode(0);
export const objectOf = <P extends t.Props>(codec: ObjectCodec<P>): ObjectCodec<P> =>
  deepExactStrict(codec);
export const mixedOf = <C extends t.Mixed>(codec: C): t.TypeOf<C> =>
  deepExact(codec).assertDecode(0);
