import type * as t from 'io-ts';
import { Codec } from '../codec/codec.js';
import { derive } from '../codec/methods.js';
import { nodeOf } from '../engine/node-of.js';
import { annotatedShape } from '../engine/rules/annotations.js';
import { kindName } from '../issues/text.js';
import { givenSchemas } from './given.js';
import type { JsonSchema } from './schema.js';
import type { Scope } from './scope.js';
import { type JsonSchemaOptions, writeDocument } from './to-json-schema.js';

type Convert = (options: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

/**
 * A codec with the Standard JSON Schema interface, as `withJsonSchema` returns it.
 *
 * @example
 * const Name: WithJsonSchema<typeof eg.string> = withJsonSchema(eg.string);
 */
export type WithJsonSchema<C extends t.Any> = (C extends { readonly '~standard': unknown }
  ? C
  : Codec<C>) & {
  readonly '~standard': {
    readonly jsonSchema: { readonly input: Convert; readonly output: Convert };
  };
};

/** A codec that does what `codec` does, with a node of its own. */
function wrap(codec: t.Any): any {
  const inner = nodeOf(codec);
  const prototype = '~standard' in codec ? Object.getPrototypeOf(codec) : Codec.prototype;
  const copy = derive(prototype, codec, annotatedShape({ inner }));
  // Such as a newtype's `wrap` and `unwrap`.
  for (const key of Object.keys(codec)) if (!(key in copy)) copy[key] = Reflect.get(codec, key);
  return copy;
}

/**
 * Returns a codec that also has the Standard JSON Schema interface, which documentation and
 * AI tools read. With `schema`, in draft 2020-12, that describes the codec wherever it is used.
 *
 * @example
 * const Even = withJsonSchema(
 *   eg.int.refine((n) => n % 2 === 0),
 *   { type: 'integer', multipleOf: 2 },
 * );
 * Even['~standard'].jsonSchema.input({ target: 'openapi-3.0' }); // { type: 'integer', multipleOf: 2 }
 */
export function withJsonSchema<C extends t.Any>(codec: C, schema?: object): WithJsonSchema<C> {
  let result = wrap(codec);
  if (schema !== undefined) {
    if (kindName(schema) !== 'object') {
      throw new TypeError(`Expected a JSON Schema object, received ${kindName(schema)}`);
    }
    givenSchemas.set(nodeOf(result), JSON.parse(JSON.stringify(schema)));
    // `.describe` and its like replace the outermost node, so the described one goes inside.
    result = wrap(result);
  }
  const convert =
    (side: Scope['side']): Convert =>
    (options) =>
      writeDocument(nodeOf(result), side, {
        target: options?.target as JsonSchemaOptions['target'],
        loose: options?.libraryOptions?.loose === true,
      });
  const jsonSchema = { input: convert('input'), output: convert('output') };
  result['~standard'] = { ...result['~standard'], jsonSchema };
  return result;
}
