import type { Node } from '../engine/node.js';
import { formatKeys } from '../issues/text.js';
import type { Definitions } from './definitions.js';
import type { JsonSchema } from './schema.js';

/** Where the writer is, and what it was asked for. */
export interface Scope {
  /** Whether to describe what decoding takes, or what it gives. */
  readonly side: 'input' | 'output';
  readonly loose: boolean;
  /** The place in the data, with `[*]` for any item or entry. */
  readonly path: string;
  readonly definitions: Definitions;
  readonly describe: (node: Node, scope: Scope) => JsonSchema;
}

/** Describes what is under a key or an index, or without one, under any. */
export function describeAt(scope: Scope, node: Node, key?: string | number): JsonSchema {
  const step = key === undefined ? '[*]' : formatKeys([key]);
  const path = scope.path && !step.startsWith('[') ? `${scope.path}.${step}` : scope.path + step;
  return scope.describe(node, { ...scope, path });
}

export function cannotDescribe(
  { path }: Scope,
  cause: string,
  advice = 'Give it a schema with withJsonSchema(codec, schema)',
): never {
  throw new TypeError(`Cannot describe ${path || 'the root'} in JSON Schema: ${cause}. ${advice}`);
}

/** A rule that has no keywords is left out of a loose schema, and stops any other. */
export function omitRule(scope: Scope, cause: string): JsonSchema {
  const advice = 'Pass { loose: true } to leave that out, or use withJsonSchema(codec, schema)';
  return scope.loose ? {} : cannotDescribe(scope, cause, advice);
}
