import type * as t from 'io-ts';
import type { Node } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { quote } from '../issues/text.js';
import { Definitions } from './definitions.js';
import { describe } from './describe.js';
import { hasOnly, type JsonSchema } from './schema.js';
import type { Scope } from './scope.js';
import { toDraft07, toDraft2020 } from './targets/drafts.js';
import { toOpenApi } from './targets/openapi.js';

/**
 * The options of `toJsonSchema`.
 *
 * @example
 * const options: JsonSchemaOptions = { target: 'openapi-3.0', loose: true };
 */
export interface JsonSchemaOptions {
  /** `draft-2020-12` by default, which is also the dialect of OpenAPI 3.1. */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
  /**
   * Leaves out a rule that JSON Schema cannot state, such as a `.refine`, where the
   * default is to throw. The schema then accepts more than the codec does.
   */
  readonly loose?: boolean | undefined;
}

const TARGETS = { 'draft-2020-12': toDraft2020, 'draft-07': toDraft07, 'openapi-3.0': toOpenApi };

export function writeDocument(
  node: Node,
  side: Scope['side'],
  { target = 'draft-2020-12', loose = false }: JsonSchemaOptions,
): JsonSchema {
  if (!Object.hasOwn(TARGETS, target)) {
    const known = Object.keys(TARGETS).join(', ');
    throw new TypeError(`Unknown JSON Schema target ${quote(String(target))}. Use one of ${known}`);
  }
  const definitions = new Definitions();
  const root = describe(node, { side, loose, path: '', definitions, describe });
  const $defs = definitions.write();
  // The copy shares nothing with the codec or with itself, so the caller may edit it.
  return JSON.parse(JSON.stringify(TARGETS[target](hasOnly($defs) ? root : { ...root, $defs })));
}

/**
 * Describes the JSON that a codec decodes, with its built-in checks, defaults and
 * descriptions. What cannot be described throws a TypeError that names its path.
 *
 * @example
 * toJsonSchema(eg.array(DateFromISOString), { target: 'openapi-3.0' });
 * // { type: 'array', items: { type: 'string', format: 'date-time' } }
 */
export function toJsonSchema(codec: t.Any, options: JsonSchemaOptions = {}): JsonSchema {
  return writeDocument(nodeOf(codec), 'input', options);
}
