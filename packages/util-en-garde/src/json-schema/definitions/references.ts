import { type JsonSchema, mapValues, partsOf, rewrite } from '../schema.js';

/** Changes the references that stand in a schema itself, and not those of its subschemas. */
export function mapOwnReferences(
  schema: JsonSchema,
  change: (reference: string) => string,
): JsonSchema {
  const { $ref, discriminator } = schema;
  return {
    ...schema,
    ...($ref !== undefined && { $ref: change($ref) }),
    ...(discriminator?.mapping && {
      discriminator: { ...discriminator, mapping: mapValues(discriminator.mapping, change) },
    }),
  };
}

export function mapReferences(
  schema: JsonSchema,
  change: (reference: string) => string,
): JsonSchema {
  return rewrite(schema, (part) => mapOwnReferences(part, change));
}

export function referencesIn(schema: JsonSchema): string[] {
  return partsOf(schema).flatMap(({ $ref, discriminator }) => [
    ...($ref === undefined ? [] : [$ref]),
    ...Object.values(discriminator?.mapping ?? {}),
  ]);
}

/** Gives the definition that a reference points to, if it is in the document. */
export type Resolve = (reference: string | undefined) => JsonSchema | undefined;

/** The definitions that a schema refers to, directly or not. */
export function definitionsBehind(schema: JsonSchema, resolve: Resolve): Set<JsonSchema> {
  const nextTo = (from: JsonSchema): JsonSchema[] =>
    referencesIn(from).flatMap((reference) => resolve(reference) ?? []);
  const found = new Set(nextTo(schema));
  for (const definition of found) for (const next of nextTo(definition)) found.add(next);
  return found;
}

/** A name as one step of a JSON Pointer in a URI's fragment. */
export function toToken(name: string): string {
  return encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'));
}

/** The steps of the JSON Pointer in a URI's fragment. */
export function stepsOf(fragment: string): string[] {
  return decodeURIComponent(fragment)
    .split('/')
    .slice(1)
    .map((token) => token.replaceAll('~1', '/').replaceAll('~0', '~'));
}
