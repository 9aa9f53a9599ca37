import type * as t from 'io-ts';
import { Codec } from '../codec/codec.js';
import { derive } from '../codec/methods.js';
import type { Node } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { annotatedShape } from '../engine/rules/annotations.js';
import type { Shape } from '../engine/shape.js';
import { kindName } from '../issues/text.js';
import { givenSchemas } from './given/embed.js';
import type { JsonSchema } from './schema.js';
import type { Scope } from './scope.js';
import { writeForTool } from './tools.js';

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

/** A codec that does what `codec` does, and has its members. */
function copyOf(codec: t.Any, shape: Shape): any {
  const prototype = '~standard' in codec ? Object.getPrototypeOf(codec) : Codec.prototype;
  const copy = derive(prototype, codec, shape);
  // Such as a newtype's `wrap` and `unwrap`.
  for (const key of Object.keys(codec)) if (!(key in copy)) copy[key] = Reflect.get(codec, key);
  return copy;
}

function describedBy(schema: object, inner: Node): Shape {
  if (kindName(schema) !== 'object') {
    throw new TypeError(`Expected a JSON Schema object, received ${kindName(schema)}`);
  }
  const metadata = {};
  givenSchemas.set(metadata, JSON.parse(JSON.stringify(schema)));
  return annotatedShape({ inner, metadata, source: inner });
}

/**
 * Returns a codec that also has the Standard JSON Schema interface, which documentation and
 * AI tools read. It leaves out the rules that have no keywords, which the codec still enforces.
 * With `schema`, in draft 2020-12, that describes the codec wherever it is used.
 *
 * @example
 * const Even = withJsonSchema(
 *   eg.int.refine((n) => n % 2 === 0),
 *   { type: 'integer', multipleOf: 2 },
 * );
 * Even['~standard'].jsonSchema.input({ target: 'openapi-3.0' }); // { type: 'integer', multipleOf: 2 }
 */
export function withJsonSchema<C extends t.Any>(codec: C, schema?: object): WithJsonSchema<C> {
  const node = nodeOf(codec);
  const result = copyOf(codec, schema === undefined ? node.shape : describedBy(schema, node));
  const convert =
    (side: Scope['side']): Convert =>
    (options) =>
      writeForTool(nodeOf(result), side, options?.target, options?.libraryOptions?.loose !== false);
  const jsonSchema = { input: convert('input'), output: convert('output') };
  result['~standard'] = { ...result['~standard'], jsonSchema };
  return result;
}
