import type { t } from 'util-en-garde';

interface StandardResult {
  readonly value?: unknown;
  readonly issues?: readonly { readonly message: string }[] | undefined;
}

/** The Standard Schema v1 interface (https://standardschema.dev), as far as we use it. */
export interface StandardSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult | Promise<StandardResult>;
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined;
  };
}

/**
 * What a body can be decoded with: a codec, a plain io-ts type, or any Standard
 * Schema, such as a guard of en-garde-guards or a zod schema.
 *
 * @example
 * const get = <S extends Schema>(url: string, schema: S) => fetch(url).then(decode(schema));
 */
export type Schema = t.Any | StandardSchema;

/**
 * The type that a schema decodes to.
 *
 * @example
 * const Names = eg.array(eg.string);
 * type Names = Decoded<typeof Names>; // string[]
 */
export type Decoded<S extends Schema> = S extends t.Any
  ? S['_A']
  : S extends StandardSchema
    ? NonNullable<S['~standard']['types']>['output']
    : never;

/** Our codecs are Standard Schemas too, but only as codecs can they read numbers exactly. */
export function isCodec(schema: Schema): schema is t.Any {
  return !('~standard' in schema) || schema['~standard'].vendor === 'util-en-garde';
}

export function isSchema(value: unknown): value is Schema {
  const members = Object(value);
  const { validate } = members['~standard'] ?? members;
  // In a map of events, one that is named "validate" may have a guard, which is a function too.
  return typeof validate === 'function' && !('~standard' in validate);
}

export function requireSchema(schema: unknown): void {
  if (isSchema(schema)) return;
  const hint =
    typeof schema === 'function'
      ? ': wrap a type guard in eg.fromGuard'
      : typeof Object(schema).status === 'number'
        ? ': write .then(decode(codec)), not .then(decode)'
        : '';
  throw new TypeError(`Expected a codec or a Standard Schema, received ${typeof schema}${hint}`);
}
