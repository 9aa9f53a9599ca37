import { openapiV3 } from '@apidevtools/openapi-schemas';
import Ajv07 from 'ajv';
import Ajv04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import Ajv2020 from 'ajv/dist/2020';
import type { t } from 'util-en-garde';
import { type JsonSchema, type JsonSchemaOptions, toJsonSchema } from 'util-en-garde/json-schema';

export const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'] as const;

// Strict mode stays on for unknown keywords. Its other rules are matters of style.
const options = {
  strictTypes: false,
  strictTuples: false,
  ownProperties: true,
  allowMatchingProperties: true,
};

const validators = {
  'draft-2020-12': addFormats(new Ajv2020(options)),
  'draft-07': addFormats(new Ajv07(options)),
  'openapi-3.0': addFormats(new Ajv04(options).addKeyword('components')),
};

const isOpenApi = addFormats(new Ajv04({ strict: false })).compile(openapiV3);

function assertFitsOpenApi({ components, ...Root }: JsonSchema): void {
  const document = {
    openapi: '3.0.3',
    info: { title: 'Test', version: '1' },
    paths: {},
    components: { schemas: { ...components?.schemas, Root } },
  };
  if (!isOpenApi(document)) throw new Error(JSON.stringify(isOpenApi.errors));
}

/** Ajv's test for a codec's schema. It throws if the schema breaks its target's meta-schema. */
export function validatorOf(codec: t.Any, target: (typeof TARGETS)[number]) {
  const schema = toJsonSchema(codec, { target });
  if (target === 'openapi-3.0') assertFitsOpenApi(schema);
  const validate = validators[target].compile(schema);
  return (value: unknown) => validate(value);
}

/** A codec's schema without its `$schema` line. */
export function schemaOf(codec: t.Any, options?: JsonSchemaOptions): JsonSchema {
  const { $schema: _, ...schema } = toJsonSchema(codec, options);
  return schema;
}
