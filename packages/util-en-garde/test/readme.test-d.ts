import { eg, type TypeFromCodec } from 'util-en-garde';
import { expectTypeOf } from 'vitest';

const Person = eg.object({
  firstName: eg.string,
  lastName: eg.string.optional,
  address: eg.object({ street: eg.string, zip: eg.number }),
  nicknames: eg.array(eg.string).optional,
  color: eg.union([eg.literal('red'), eg.literal('blue')]),
});

expectTypeOf<TypeFromCodec<typeof Person>>().toEqualTypeOf<{
  firstName: string;
  lastName?: string | undefined;
  address: { street: string; zip: number };
  nicknames?: string[] | undefined;
  color: 'red' | 'blue';
}>();
