import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import Ajv from 'ajv';
import { DateFromISOString, eg, type ObjectCodec, t, type TypeFromCodec } from 'util-en-garde';
import {
  type JsonSchema,
  toComponents,
  toJsonSchema,
  withJsonSchema,
} from 'util-en-garde/json-schema';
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

const Noted = eg
  .object({ at: DateFromISOString })
  .meta({ id: 'Noted', examples: [{ at: new Date(0) }] });
expectTypeOf(Noted).toEqualTypeOf<ObjectCodec<{ at: typeof DateFromISOString }>>();
expectTypeOf(eg.string.meta({ deprecated: true })).toEqualTypeOf<typeof eg.string>();
// @ts-expect-error an example is a decoded value
DateFromISOString.meta({ examples: ['1970-01-01'] });
// @ts-expect-error not a key of the metadata
eg.string.meta({ example: 'a' });

expectTypeOf(toComponents({ Noted, Plain: t.string }, { target: 'openapi-3.1' })).toEqualTypeOf<{
  schemas: Record<string, JsonSchema>;
}>();

// @ts-expect-error not a target
toJsonSchema(Log, { target: 'draft-04' });
