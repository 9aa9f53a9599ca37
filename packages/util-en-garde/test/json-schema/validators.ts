import { openapiV3 } from '@apidevtools/openapi-schemas';
import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv07 from 'ajv';
import Ajv04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import Ajv2020 from 'ajv/dist/2020';
import type { t } from 'util-en-garde';
import { type JsonSchema, type JsonSchemaOptions, toJsonSchema } from 'util-en-garde/json-schema';

export const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0', 'openapi-3.1'] as const;

export type Target = (typeof TARGETS)[number];

// Strict mode stays on for unknown keywords. Its other rules are matters of style.
const options = {
  strictTypes: false,
  strictTuples: false,
  ownProperties: true,
  allowMatchingProperties: true,
  addUsedSchema: false,
};

const OPENAPI_KEYWORDS = ['components', 'discriminator', 'example'];

const validators = {
  'draft-2020-12': addFormats(new Ajv2020(options)),
  'draft-07': addFormats(new Ajv07(options)),
  'openapi-3.0': addFormats(new Ajv04(options)),
  'openapi-3.1': addFormats(new Ajv2020(options)),
};
for (const ajv of [validators['openapi-3.0'], validators['openapi-3.1']]) {
  ajv.addVocabulary(
    [...OPENAPI_KEYWORDS, 'deprecated', 'readOnly', 'writeOnly'].filter(
      (keyword) => !ajv.RULES.keywords[keyword],
    ),
  );
}

const isOpenApi30 = addFormats(new Ajv04({ strict: false })).compile(openapiV3);

function documentOf(schemas: JsonSchema, target: Target) {
  const openapi = target === 'openapi-3.0' ? '3.0.3' : '3.1.0';
  return { openapi, info: { title: 'Test', version: '1' }, paths: {}, components: { schemas } };
}

/** Throws unless the schema, and each of its components, passes the meta-schema of the target. */
function assertFits(schema: JsonSchema, target: Target): void {
  const { components, ...TheRoot } = schema;
  const schemas = { ...components?.schemas, TheRoot };
  if (target !== 'openapi-3.0') {
    for (const each of Object.values(schemas)) void validators[target].validateSchema(each, true);
  } else if (!isOpenApi30(documentOf(schemas, target))) {
    throw new Error(JSON.stringify(isOpenApi30.errors));
  }
}

/** Ajv's test for a schema. It throws if the schema breaks its target's meta-schema. */
export function compile(schema: JsonSchema, target: Target) {
  assertFits(schema, target);
  const validate = validators[target].compile(schema);
  return (value: unknown) => validate(value);
}

export function validatorOf(codec: t.Any, target: Target) {
  return compile(toJsonSchema(codec, { target }), target);
}

const openApi = new Validator();

/** What an OpenAPI validator, which also follows every reference, finds wrong with a document. */
export async function faultsOfDocument(document: object) {
  return (await openApi.validate(JSON.parse(JSON.stringify(document)))).errors;
}

export function faultsOfComponents(schemas: JsonSchema, target: Target = 'openapi-3.1') {
  return faultsOfDocument(documentOf(schemas, target));
}

/** A codec's schema without its `$schema` line. */
export function schemaOf(codec: t.Any, options?: JsonSchemaOptions): JsonSchema {
  const { $schema: _, ...schema } = toJsonSchema(codec, options);
  return schema;
}
