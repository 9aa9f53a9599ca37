import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type inferRouterInputs, initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { useForm } from 'react-hook-form';
import { Codec, DateFromISOString, eg, t, type TypeFromCodec } from 'util-en-garde';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const Event = eg.object({ at: DateFromISOString, seats: eg.int.withDefault(1) });
type Wire = { at: string; seats?: number | undefined };
type Decoded = { at: Date; seats: number };

expectTypeOf(Event).toExtend<StandardSchemaV1<Wire, Decoded>>();
expectTypeOf<StandardSchemaV1.InferInput<typeof Event>>().toEqualTypeOf<Wire>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof Event>>().toEqualTypeOf<Decoded>();
expectTypeOf(DateFromISOString.nullable).toExtend<StandardSchemaV1<string | null, Date | null>>();
expectTypeOf(new Codec(t.string)).toExtend<StandardSchemaV1<string>>();

new Hono().post('/', sValidator('json', Event), (c) => {
  expectTypeOf(c.req.valid('json')).toEqualTypeOf<Decoded>();
  return c.body(null);
});

const trpc = initTRPC.create();
const router = trpc.router({
  add: trpc.procedure.input(Event).mutation(({ input }) => {
    expectTypeOf(input).toEqualTypeOf<Decoded>();
  }),
});
expectTypeOf<inferRouterInputs<typeof router>['add']>().toEqualTypeOf<Wire>();

const form = useForm({ resolver: standardSchemaResolver(Event) });
expectTypeOf(form.getValues('at')).toEqualTypeOf<string>();
form.handleSubmit((values) => expectTypeOf(values).toEqualTypeOf<Decoded>());

const Mixed = eg.object({
  length: eg.fromStandard(z.string().transform((text) => text.length)),
  note: eg.fromStandard(v.optional(v.string())),
});
expectTypeOf<TypeFromCodec<typeof Mixed>>().toEqualTypeOf<{
  length: number;
  note?: string | undefined;
}>();
