import type { Node } from '../engine/node.js';
import type { Definitions } from './definitions.js';
import { type JsonSchema, rewrite, without } from './schema.js';

/** The schemas given to `withJsonSchema`, by the node that each describes. */
export const givenSchemas = new WeakMap<Node, JsonSchema>();

/** Fits a given schema into a document. Its definitions join the document's, and its references follow. */
export function embed(given: JsonSchema, name: string, definitions: Definitions): JsonSchema {
  const relocate = (reference: string): string => {
    const [, section, key, rest] = /^#\/(\$defs|definitions)\/([^/]+)(.*)$/.exec(reference) ?? [];
    const ownName = key && decodeURIComponent(key).replaceAll('~1', '/').replaceAll('~0', '~');
    const own = section && given[section]?.[ownName];
    if (own) return definitions.refer(own, ownName, () => fit(own)) + rest;
    return /^#(\/|$)/.test(reference)
      ? definitions.refer(given, name, () => fit(given)) + reference.slice(1)
      : reference;
  };
  const fit = (schema: JsonSchema): JsonSchema =>
    rewrite(without(schema, '$schema', '$id', '$defs', 'definitions'), (part) =>
      part.$ref ? { ...part, $ref: relocate(part.$ref) } : part,
    );
  return fit(given);
}
