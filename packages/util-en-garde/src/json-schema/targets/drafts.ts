import { type JsonSchema, rewrite, without } from '../schema.js';
import { withOlderReference, withOpenRoot } from './references.js';

export function toDraft2020(document: JsonSchema): JsonSchema {
  return { $schema: 'https://json-schema.org/draft/2020-12/schema', ...withOpenRoot(document) };
}

function withOlderTuple(schema: JsonSchema): JsonSchema {
  if (!schema.prefixItems) return schema;
  return {
    ...without(schema, 'prefixItems'),
    items: schema.prefixItems,
    ...('items' in schema && { additionalItems: schema.items }),
  };
}

export function toDraft07(document: JsonSchema): JsonSchema {
  const { $defs, ...root } = rewrite(withOpenRoot(document), (schema) =>
    withOlderReference(withOlderTuple(schema), '#/definitions/'),
  );
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    ...root,
    ...($defs && { definitions: $defs }),
  };
}
