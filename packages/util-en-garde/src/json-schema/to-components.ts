import type * as t from 'io-ts';
import { isCodec } from '../builders/object-like.js';
import { nodeOf } from '../engine/node-of.js';
import { formatKeys, kindName } from '../issues/text.js';
import { closeScope, openScope, translate } from './document.js';
import { componentOf, keysOf } from './ids.js';
import type { JsonSchema } from './schema.js';
import { targetNamed } from './targets/targets.js';
import type { JsonSchemaOptions } from './to-json-schema.js';

/**
 * Describes codecs as the `components` of an OpenAPI document. Each stands under its key, and
 * they refer to each other. The codecs inside them that have an `id` or recurse are added.
 *
 * @example
 * const Author = eg.object({ name: eg.string });
 * const Book = eg.object({ author: Author });
 * const { schemas } = toComponents({ Author, Book });
 * schemas.Book.properties.author; // { $ref: '#/components/schemas/Author' }
 */
export function toComponents(
  codecs: Readonly<Record<string, t.Any>>,
  options: JsonSchemaOptions = {},
): { schemas: Record<string, JsonSchema> } {
  if (typeof codecs !== 'object' || !codecs || Array.isArray(codecs) || isCodec(codecs)) {
    const received = isCodec(codecs) ? 'a codec' : kindName(codecs);
    throw new TypeError(`Expected an object of codecs, received ${received}`);
  }
  const { target: name = 'openapi-3.1', loose = false } = options;
  const target = targetNamed(name);
  const nodes = new Map(Object.entries(codecs).map(([key, codec]) => [key, nodeOf(codec, key)]));
  const scope = openScope({ side: 'input', target, loose, isMerged: true }, keysOf(nodes));
  const roots = Array.from(nodes, ([key, node]) =>
    componentOf(key, node, { ...scope, path: formatKeys([key]) }),
  );
  return { schemas: translate(closeScope(scope, roots, true), target).definitions };
}
