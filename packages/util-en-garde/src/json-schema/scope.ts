import type { Node } from '../engine/node.js';
import { formatKeys } from '../issues/text.js';
import { constrain } from './algebra.js';
import type { Definitions } from './definitions/definitions.js';
import { type JsonSchema, notesOf, without, withoutNotes } from './schema.js';
import type { Target } from './targets/target.js';

/** Where the writer is, and what it was asked for. */
export interface Scope {
  /** Whether to describe what decoding takes, or what it gives. */
  readonly side: 'input' | 'output';
  readonly target: Target;
  readonly loose: boolean;
  /** Whether it was asked through the Standard JSON Schema interface. */
  readonly isForTool?: boolean | undefined;
  /** The place in the data, with `[*]` for any item or entry. */
  readonly path: string;
  /**
   * It is set where a decoded value may still have what its codec strips, as inside an
   * intersection. It says whether that goes for the value under a key too.
   */
  readonly keepsExtras?: ((key: string | number | undefined) => boolean) | undefined;
  readonly definitions: Definitions;
  /** The keys that `toComponents` was given, by the identity of the codec that each names. */
  readonly keys: ReadonlyMap<object, string>;
  /** The id of an annotation just outside. One that repeats an id takes the place of the earlier. */
  readonly restatedId?: string | undefined;
  /** Collects the keys that unions were told to take for their tag. */
  readonly tags: Set<string>;
  readonly describe: (node: Node, scope: Scope) => JsonSchema;
}

/** Describes what is under a key or an index, or without one, under any. */
export function describeAt(scope: Scope, node: Node, key?: string | number): JsonSchema {
  const step = key === undefined ? '[*]' : formatKeys([key]);
  const path = scope.path && !step.startsWith('[') ? `${scope.path}.${step}` : scope.path + step;
  const keepsExtras = scope.keepsExtras?.(key) ? everywhere : undefined;
  return scope.describe(node, { ...scope, path, keepsExtras });
}

export function everywhere(): boolean {
  return true;
}

/** Whether the keys and items that decoding strips are gone from the value that is described. */
export function isStripped({ side, keepsExtras }: Scope): boolean {
  return side === 'output' && !keepsExtras;
}

/** A schema of ours with the definition that it refers to spelled out, if that can be read yet. */
export function opened(schema: JsonSchema, { definitions }: Scope): JsonSchema {
  const seen = new Set<JsonSchema>();
  for (let inner; (inner = definitions.read(schema.$ref)) && !seen.has(inner); seen.add(inner)) {
    const own = without(schema, '$ref');
    schema = { ...constrain(inner, withoutNotes(own)), ...notesOf(own) };
  }
  return schema;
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
