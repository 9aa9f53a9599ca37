// What the readers of the Standard JSON Schema interface need, beyond a correct schema.
import type { Node } from '../engine/node.js';
import { nameAt } from './definitions/names.js';
import { assemble, describeDocument, mapDocument, resolverOf } from './document.js';
import { withJoinedObjects } from './join.js';
import { hasOnly, type JsonSchema } from './schema.js';
import type { Scope } from './scope.js';
import { targetNamed } from './targets/targets.js';

export function writeForTool(
  node: Node,
  side: Scope['side'],
  name = 'draft-2020-12',
  loose: boolean,
): JsonSchema {
  const target = targetNamed(name);
  // hono-openapi puts the definitions of all its routes together.
  const document = describeDocument(node, { side, target, loose, isMerged: true, isForTool: true });
  // The AI SDK asks for draft-07 and closes every object, after which no value passes an `allOf`
  // of two. So there even a member with an id is joined with the others.
  const resolve = name === 'draft-07' ? resolverOf(document, target) : () => undefined;
  const schema = assemble(
    mapDocument(document, (part) => withJoinedObjects(part, resolve)),
    target,
  );
  // By `$id`, hono-openapi makes a component of the root. An output has none, since the MCP
  // client takes two outputs with one `$id` for the same, whichever server they are from.
  const [root] = document.roots;
  const id = hasOnly(root, '$ref') ? nameAt(root.$ref, target.home, document) : undefined;
  const isIdentified = id && document.ids.has(id);
  return isIdentified && name === 'draft-2020-12' && side === 'input'
    ? { $id: id, ...schema }
    : schema;
}
