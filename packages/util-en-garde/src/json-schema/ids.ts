// Which codecs are written once, under a name, and referred to wherever they are used.
import type { Node } from '../engine/node.js';
import { quote } from '../issues/text.js';
import { isPlainName, toPlainName } from './definitions/names.js';
import { ownMetadata } from './metadata.js';
import type { JsonSchema } from './schema.js';
import { cannotDescribe, type Scope } from './scope.js';

/** What a codec has in common with its copies, such as `withJsonSchema` makes, and with no other. */
function identityOf(node: Node): object {
  return ownMetadata(node) ?? node.shape;
}

/** Calling `eg.string` a `Name` does not make a name of every other string. */
function isShared({ shape }: Node): boolean {
  return shape.type === 'kind' || shape.type === 'guard';
}

/** The key that each codec goes by. Of several keys, that is its own id, or else the first. */
export function keysOf(nodes: ReadonlyMap<string, Node>): Scope['keys'] {
  const keys = new Map<object, string>();
  for (const [key, node] of nodes) {
    const isTaken = keys.has(identityOf(node)) && ownMetadata(node)?.id !== key;
    if (!isTaken && !isShared(node)) keys.set(identityOf(node), key);
  }
  return keys;
}

function define(id: string, owner: object, scope: Scope, write: () => JsonSchema): JsonSchema {
  if (!scope.target.dialect && !isPlainName(id)) {
    const advice = 'Use only the letters a to z, digits, ".", "-" and "_"';
    cannotDescribe(scope, `OpenAPI does not allow the name ${quote(id)}`, advice);
  }
  // hono-openapi asks for a draft, and makes components of its definitions.
  const name = scope.isForTool ? toPlainName(id) : id;
  scope.definitions.claim(name, owner);
  return { $ref: scope.definitions.refer(owner, { id: name, write }) };
}

/** The reference to a codec that has an id or a key, which takes the place of the id. */
export function referenceTo(
  node: Node,
  scope: Scope,
  write: () => JsonSchema,
): JsonSchema | undefined {
  const owner = identityOf(node);
  const ownId = ownMetadata(node)?.id;
  if (ownId !== undefined && ownId === scope.restatedId) return undefined;
  if (typeof ownId === 'string') scope.definitions.claim(ownId, owner);
  const id = scope.keys.get(owner) ?? ownId;
  if (typeof id !== 'string') return undefined;
  scope.definitions.verify(owner, node.shape, { id, write });
  return define(id, owner, scope, write);
}

/** The reference to the component of a key, also if its codec goes by another key, or by none. */
export function componentOf(key: string, node: Node, scope: Scope): JsonSchema {
  const write = (): JsonSchema => scope.describe(node, scope);
  return scope.keys.get(identityOf(node)) === key ? write() : define(key, {}, scope, write);
}
