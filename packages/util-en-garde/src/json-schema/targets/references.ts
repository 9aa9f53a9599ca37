import { DEFINITIONS } from '../definitions.js';
import { hasOnly, type JsonSchema, without } from '../schema.js';

/** Points a reference at `home`. Before draft 2019-09, whatever stands beside `$ref` is ignored. */
export function withOlderReference(schema: JsonSchema, home: string): JsonSchema {
  if (!schema.$ref) return schema;
  const { $ref } = schema;
  const reference = {
    $ref: $ref.startsWith(DEFINITIONS) ? home + $ref.slice(DEFINITIONS.length) : $ref,
  };
  if (hasOnly(schema, '$ref')) return reference;
  return { ...without(schema, '$ref'), allOf: [reference, ...(schema.allOf ?? [])] };
}

/** Spells out a root that only refers to a definition, since tools look for its `type`. */
export function withOpenRoot(document: JsonSchema): JsonSchema {
  const { $ref, $defs, ...notes } = document;
  if (!$defs || !$ref?.startsWith(DEFINITIONS) || !hasOnly(notes, 'description')) return document;
  const name = $ref.slice(DEFINITIONS.length);
  if (!Object.hasOwn($defs, name)) return document;
  const needed = JSON.stringify($defs).includes($ref) ? $defs : without($defs, name);
  return { ...$defs[name], ...notes, ...(!hasOnly(needed) && { $defs: needed }) };
}
