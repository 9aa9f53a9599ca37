// The Schema Object of OpenAPI 3.0: a subset of draft 4, with `nullable`.
import { anyOf, listedValues, withCondition, withOneBound } from '../algebra.js';
import {
  asObject,
  hasOnly,
  type JsonSchema,
  mapSubschemas,
  mapValues,
  rewrite,
  without,
} from '../schema.js';
import { withNullAsType, withOneType } from './nullable.js';
import { acceptsAll, newerKeywords, withLoneReference, withoutNewerKeywords } from './older.js';
import { COMPONENTS, type Target } from './target.js';

/** Only `additionalProperties` may be a boolean. */
function withoutBooleans(schema: JsonSchema): JsonSchema {
  const result = { ...schema };
  for (const key of ['allOf', 'anyOf', 'oneOf', 'prefixItems'])
    result[key] &&= result[key].map(asObject);
  for (const key of ['properties', 'patternProperties', 'dependentSchemas']) {
    result[key] &&= mapValues(result[key], asObject);
  }
  for (const key of ['not', 'if', 'then', 'else', 'contains', 'items']) {
    if (key in result) result[key] = asObject(result[key]);
  }
  return result;
}

/** States `if`, `contains` and the dependencies of keys with `anyOf` and `not`. */
function withPlainLogic(schema: JsonSchema): JsonSchema {
  const { if: test, then = {}, else: otherwise = {}, contains } = schema;
  const dependents = [
    ...Object.entries(mapValues(schema.dependentRequired ?? {}, (required) => ({ required }))),
    ...Object.entries(schema.dependentSchemas ?? {}),
  ];
  const conditions: JsonSchema[] = dependents.map(([key, dependent]) => ({
    anyOf: [{ not: { type: 'object', required: [key] } }, dependent],
  }));
  if (test)
    conditions.push({ anyOf: [{ allOf: [test, then] }, { allOf: [{ not: test }, otherwise] }] });
  if (contains) conditions.push({ not: { type: 'array', items: { not: contains } } });
  const stated = ['if', 'then', 'else', 'contains', 'dependentRequired', 'dependentSchemas'];
  return conditions.reduce(withCondition, without(schema, ...stated));
}

/** There are no tuples. */
function withOneItemType(schema: JsonSchema): JsonSchema {
  const { prefixItems, items, maxItems = Infinity } = schema;
  if (!prefixItems) return schema;
  const isClosed = items?.not && hasOnly(items.not);
  return {
    ...without(schema, 'prefixItems'),
    items: anyOf(items ? [...prefixItems, items] : prefixItems),
    ...(isClosed && { maxItems: Math.min(maxItems, prefixItems.length) }),
  };
}

/** Nothing can be said of keys but their names. */
function withAnyKeys(schema: JsonSchema): JsonSchema {
  const values: JsonSchema[] = Object.values(schema.patternProperties ?? {});
  const others = asObject(schema.additionalProperties ?? false);
  return {
    ...without(schema, 'patternProperties', 'propertyNames'),
    ...(values.length > 0 && { additionalProperties: anyOf([...values, others]) }),
  };
}

function withEnum(schema: JsonSchema): JsonSchema {
  const values = listedValues(schema);
  if (!values) return schema;
  return values.length > 0 ? { ...without(schema, 'const'), enum: values } : { not: {} };
}

function withBooleanBounds(schema: JsonSchema): JsonSchema {
  const { exclusiveMinimum: minimum, exclusiveMaximum: maximum } = (schema = withOneBound(schema));
  return {
    ...schema,
    ...(minimum !== undefined && { minimum, exclusiveMinimum: true }),
    ...(maximum !== undefined && { maximum, exclusiveMaximum: true }),
  };
}

const KEYWORD =
  /^(\$ref|type|nullable|enum|format|pattern|multipleOf|(min|max)(imum|Length|Items|Properties)|exclusiveM(in|ax)imum|items|uniqueItems|properties|additionalProperties|required|allOf|anyOf|oneOf|not|discriminator|title|description|default|example|deprecated|readOnly|writeOnly|xml|externalDocs|x-.*)$/;

/** A Schema Object allows no keyword but its own. Those that are left by now are only notes. */
function withOwnKeywords(schema: JsonSchema): JsonSchema {
  const { type, items, required, examples, contentEncoding } = schema;
  if (schema.readOnly && schema.writeOnly) {
    throw new TypeError('OpenAPI 3.0 does not allow a schema to be both readOnly and writeOnly');
  }
  const own = Object.entries(schema).filter(([keyword]) => KEYWORD.test(keyword));
  return {
    ...(examples?.length > 0 && { example: examples[0] }),
    ...without(Object.fromEntries(own), ...(required?.length === 0 ? ['required'] : [])),
    ...(type === 'array' && { items: items ?? {} }),
    ...(contentEncoding === 'base64' && { format: 'byte' }),
  };
}

// These give draft 2020-12 still, and make new subschemas, so they go from the outside in.
const RESHAPING = [
  withoutNewerKeywords,
  withoutBooleans,
  withPlainLogic,
  withOneItemType,
  withAnyKeys,
];
const RESPELLING = [withEnum, withOneType, withBooleanBounds, withOwnKeywords, withLoneReference];

function reshape(schema: JsonSchema): JsonSchema {
  return mapSubschemas(
    RESHAPING.reduce((result, step) => step(result), schema),
    reshape,
  );
}

function translate(schema: JsonSchema): JsonSchema {
  return rewrite(rewrite(reshape(schema), withNullAsType), (part) =>
    RESPELLING.reduce((result, step) => step(result), part),
  );
}

function lacks(schema: JsonSchema): string[] {
  const { patternProperties = {}, propertyNames: names } = schema;
  const isAnyName = acceptsAll(names) || (names?.type === 'string' && hasOnly(names, 'type'));
  return [
    ...newerKeywords(schema),
    ...(hasOnly(Object(patternProperties)) ? [] : ['patternProperties']),
    ...(isAnyName ? [] : ['propertyNames']),
  ];
}

export const openApi30: Target = { home: COMPONENTS, translate, lacks };
