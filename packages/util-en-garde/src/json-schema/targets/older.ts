// What draft-07 and OpenAPI 3.0 have in common.
import { asObject, hasOnly, type JsonSchema, without } from '../schema.js';

/** Before draft 2019-09, whatever stands beside `$ref` is ignored. */
export function withLoneReference(schema: JsonSchema): JsonSchema {
  if (!('$ref' in schema) || hasOnly(schema, '$ref')) return schema;
  return { ...without(schema, '$ref'), allOf: [{ $ref: schema.$ref }, ...(schema.allOf ?? [])] };
}

export function acceptsAll(schema: JsonSchema | boolean = true): boolean {
  return hasOnly(asObject(schema));
}

/** The keywords of draft 2019-09 that no older ones can stand for. */
export function newerKeywords(schema: JsonSchema): string[] {
  const counts = 'contains' in schema;
  return [
    ...['unevaluatedProperties', 'unevaluatedItems'].filter((key) => !acceptsAll(schema[key])),
    ...(counts && schema.minContains > 1 ? ['minContains'] : []),
    ...(counts && 'maxContains' in schema ? ['maxContains'] : []),
  ];
}

/** Drops those keywords where they ask for nothing. A schema that needs them never gets here. */
export function withoutNewerKeywords(schema: JsonSchema): JsonSchema {
  const idle = ['unevaluatedProperties', 'unevaluatedItems', 'minContains', 'maxContains'];
  return without(schema, ...idle, ...(schema.minContains === 0 ? ['contains'] : []));
}
