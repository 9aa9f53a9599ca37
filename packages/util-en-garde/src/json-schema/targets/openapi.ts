// The Schema Object of OpenAPI 3.0: a subset of draft 4, with `nullable`.
import { anyOf, constrain, withOneBound } from '../algebra.js';
import { type JsonSchema, mapValues, rewrite, without } from '../schema.js';
import { withOlderReference } from './references.js';

/** `nullable` counts only beside a `type`, and an `enum` can still refuse null. */
const NULL = { type: 'object', nullable: true, enum: [null] };

function withNullable(schema: JsonSchema): JsonSchema {
  if (schema.type === 'null') return { ...schema, ...NULL };
  if (schema.anyOf?.length !== 2 || schema.type) return schema;
  const isNull = (member: JsonSchema): boolean => JSON.stringify(member) === JSON.stringify(NULL);
  const other = schema.anyOf.find((member: JsonSchema) => !isNull(member));
  const isSimple = other?.type && !['allOf', 'anyOf', 'oneOf', 'not'].some((key) => key in other);
  if (!isSimple || !schema.anyOf.some(isNull)) return schema;
  const { description, default: initial, ...rules } = without(schema, 'anyOf');
  return {
    ...constrain(other, rules),
    nullable: true,
    ...(other.enum && { enum: [...new Set([...other.enum, null])] }),
    ...(description !== undefined && { description }),
    ...(initial !== undefined && { default: initial }),
  };
}

function withOneType(schema: JsonSchema): JsonSchema {
  if (!Array.isArray(schema.type)) return schema;
  const rest = without(schema, 'type');
  return {
    anyOf: schema.type.map((type) => lower(type === 'null' ? { type } : { type, ...rest })),
  };
}

function withEnum(schema: JsonSchema): JsonSchema {
  return 'const' in schema ? { ...without(schema, 'const'), enum: [schema.const] } : schema;
}

function withBooleanBounds(schema: JsonSchema): JsonSchema {
  const { exclusiveMinimum: minimum, exclusiveMaximum: maximum } = (schema = withOneBound(schema));
  return {
    ...schema,
    ...(typeof minimum === 'number' && { minimum, exclusiveMinimum: true }),
    ...(typeof maximum === 'number' && { maximum, exclusiveMaximum: true }),
  };
}

function withByteFormat(schema: JsonSchema): JsonSchema {
  if (schema.contentEncoding !== 'base64') return schema;
  return { ...without(schema, 'contentEncoding'), format: 'byte' };
}

/** There are no tuples, and every array must have `items`. */
function withItems(schema: JsonSchema): JsonSchema {
  const { prefixItems, items } = schema;
  if (!prefixItems) return schema.type === 'array' ? { ...schema, items: items ?? {} } : schema;
  return {
    ...without(schema, 'prefixItems'),
    items: withNullable(anyOf(items ? [...prefixItems, items] : prefixItems)),
    ...(items === false && { maxItems: prefixItems.length }),
  };
}

/** Nothing can be said of keys but their names. */
function withAnyKeys(schema: JsonSchema): JsonSchema {
  const values = schema.patternProperties && anyOf(Object.values(schema.patternProperties));
  return {
    ...without(schema, 'patternProperties', 'propertyNames'),
    ...(values && { additionalProperties: values }),
  };
}

const STEPS = [
  withOneType,
  withEnum,
  withNullable,
  withBooleanBounds,
  withByteFormat,
  withItems,
  withAnyKeys,
];

function lower(schema: JsonSchema): JsonSchema {
  return STEPS.reduce((result, step) => step(result), schema);
}

/** A Schema Object cannot hold definitions, so they come as the `components` of a document. */
export function toOpenApi({ $defs, ...root }: JsonSchema): JsonSchema {
  const convert = (part: JsonSchema): JsonSchema =>
    rewrite(part, (schema) => withOlderReference(lower(schema), '#/components/schemas/'));
  return { ...convert(root), ...($defs && { components: { schemas: mapValues($defs, convert) } }) };
}
