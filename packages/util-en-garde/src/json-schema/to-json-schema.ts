import type * as t from 'io-ts';
import { nodeOf } from '../engine/node-of.js';
import { assemble, describeDocument } from './document.js';
import type { JsonSchema } from './schema.js';
import { targetNamed } from './targets/targets.js';

/**
 * The options of `toJsonSchema` and `toComponents`.
 *
 * @example
 * const options: JsonSchemaOptions = { target: 'openapi-3.0', loose: true };
 */
export interface JsonSchemaOptions {
  /** By default `draft-2020-12`, and `openapi-3.1` for `toComponents`. */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | 'openapi-3.1' | undefined;
  /**
   * Leaves out a rule that JSON Schema cannot state, such as a `.refine`, where the
   * default is to throw. The schema then accepts more than the codec does.
   */
  readonly loose?: boolean | undefined;
}

/**
 * Describes the JSON that a codec decodes, with its built-in checks, defaults and
 * metadata. What cannot be described throws a TypeError that names its path.
 *
 * @example
 * toJsonSchema(eg.array(DateFromISOString), { target: 'openapi-3.0' });
 * // { type: 'array', items: { type: 'string', format: 'date-time' } }
 */
export function toJsonSchema(codec: t.Any, options: JsonSchemaOptions = {}): JsonSchema {
  const { target: name = 'draft-2020-12', loose = false } = options;
  const target = targetNamed(name);
  const settings = { side: 'input', target, loose, isMerged: !target.dialect } as const;
  return assemble(describeDocument(nodeOf(codec), settings), target);
}
