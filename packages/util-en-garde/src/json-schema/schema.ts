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

const HOLDS_SCHEMAS =
  /^(allOf|anyOf|oneOf|not|if|then|else|contains|propertyNames|items|prefixItems|(additional|unevaluated)(Items|Properties))$/;
const HOLDS_NAMED_SCHEMAS = /^(properties|patternProperties|dependentSchemas|\$defs|definitions)$/;

/** Rewrites a schema and every schema inside it, innermost first. Data such as `default` stays. */
export function rewrite(
  schema: JsonSchema,
  change: (schema: JsonSchema) => JsonSchema,
): JsonSchema {
  const inside = (value: any): unknown => {
    if (Array.isArray(value)) return value.map(inside);
    return typeof value === 'object' && value !== null ? rewrite(value, change) : value;
  };
  const entries = Object.entries(schema).map(([keyword, value]) => {
    if (HOLDS_NAMED_SCHEMAS.test(keyword)) return [keyword, mapValues(value, inside)];
    return [keyword, HOLDS_SCHEMAS.test(keyword) ? inside(value) : value];
  });
  return change(Object.fromEntries(entries));
}
