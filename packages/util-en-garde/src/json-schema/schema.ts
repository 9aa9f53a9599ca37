/**
 * A JSON Schema, as plain JSON.
 *
 * @example
 * const money: JsonSchema = { type: 'string', pattern: '^[0-9]+\\.[0-9]{2}$' };
 */
export type JsonSchema = { [keyword: string]: any };

export function hasOnly(schema: JsonSchema, ...keywords: string[]): boolean {
  return Object.keys(schema).every((keyword) => keywords.includes(keyword));
}

export function without(schema: JsonSchema, ...keywords: string[]): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([key]) => !keywords.includes(key)));
}

export function mapValues(object: JsonSchema, change: (value: any) => unknown): JsonSchema {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

/** The same schema under each of some keys. */
export function eachKey(keys: readonly string[], schema: JsonSchema): JsonSchema {
  return Object.fromEntries(keys.map((key) => [key, schema]));
}

/** The keywords that test nothing. */
const NOTE = /^(title|description|default|examples|deprecated|readOnly|writeOnly|\$comment|x-.*)$/;

export function notesOf(schema: JsonSchema): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => NOTE.test(keyword)));
}

export function withoutNotes(schema: JsonSchema): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => !NOTE.test(keyword)));
}

/** A subschema may be `true` or `false`. This is the object that means the same. */
export function asObject(schema: JsonSchema | boolean): JsonSchema {
  if (typeof schema !== 'boolean') return schema;
  return schema ? {} : { not: {} };
}

export const HOLDS_SCHEMAS =
  /^(allOf|anyOf|oneOf|not|if|then|else|contains|contentSchema|propertyNames|items|prefixItems|(additional|unevaluated)(Items|Properties))$/;
export const HOLDS_NAMED_SCHEMAS =
  /^(properties|patternProperties|dependentSchemas|dependencies|\$defs|definitions)$/;

/** Changes each schema object that is directly inside a schema. Data such as `default` stays. */
export function mapSubschemas(
  schema: JsonSchema,
  change: (subschema: JsonSchema, keyword: string) => JsonSchema,
): JsonSchema {
  const entries = Object.entries(schema).map(([keyword, value]) => {
    const inside = (part: any): unknown => {
      if (Array.isArray(part)) return part.map(inside);
      return typeof part === 'object' && part !== null ? change(part, keyword) : part;
    };
    if (HOLDS_NAMED_SCHEMAS.test(keyword)) return [keyword, mapValues(Object(value), inside)];
    return [keyword, HOLDS_SCHEMAS.test(keyword) ? inside(value) : value];
  });
  return Object.fromEntries(entries);
}

/** The schema objects that are directly inside a schema, under the keywords that `under` matches. */
export function subschemasOf(schema: JsonSchema, under = /./): JsonSchema[] {
  const found: JsonSchema[] = [];
  mapSubschemas(schema, (subschema, keyword) => {
    if (under.test(keyword)) found.push(subschema);
    return subschema;
  });
  return found;
}

/** A schema and every schema object inside it. */
export function partsOf(schema: JsonSchema, under?: RegExp): JsonSchema[] {
  return [schema, ...subschemasOf(schema, under).flatMap((part) => partsOf(part, under))];
}

/** Rewrites a schema and every schema inside it, innermost first. */
export function rewrite(
  schema: JsonSchema,
  change: (schema: JsonSchema) => JsonSchema,
): JsonSchema {
  return change(mapSubschemas(schema, (subschema) => rewrite(subschema, change)));
}
