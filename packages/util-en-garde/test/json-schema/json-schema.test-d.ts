import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import Ajv from 'ajv';
import { DateFromISOString, eg, t, type TypeFromCodec } from 'util-en-garde';
import { toJsonSchema, withJsonSchema } from 'util-en-garde/json-schema';
import { expectTypeOf } from 'vitest';

const Event = withJsonSchema(eg.object({ at: DateFromISOString }));

expectTypeOf(Event).toExtend<StandardJSONSchemaV1<{ at: string }, { at: Date }>>();
expectTypeOf(Event).toExtend<StandardSchemaV1<{ at: string }, { at: Date }>>();
expectTypeOf<StandardJSONSchemaV1.InferInput<typeof Event>>().toEqualTypeOf<{ at: string }>();
expectTypeOf(eg.string).not.toExtend<StandardJSONSchemaV1>();

const Log = eg.object({
  last: Event.optional,
  only: eg.pick(Event, ['at']),
  text: withJsonSchema(t.string).nullable,
});
expectTypeOf<TypeFromCodec<typeof Log>>().toEqualTypeOf<{
  last?: { at: Date } | undefined;
  only: { at: Date };
  text: string | null;
}>();

new Ajv().compile(toJsonSchema(Log, { target: 'draft-07' }));

// @ts-expect-error not a target
toJsonSchema(Log, { target: 'draft-04' });
