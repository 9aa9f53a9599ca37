import { eg, type t } from 'util-en-garde';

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

/** A schema as a codec. An asynchronous one throws a TypeError when it runs. */
export function toCodec(schema: Schema): t.Any {
  requireSchema(schema);
  return isCodec(schema)
    ? schema
    : eg.fromStandard(schema as Parameters<typeof eg.fromStandard>[0]);
}

export function requireSchema(schema: Schema): void {
  const members = Object(schema);
  if (typeof (members['~standard'] ?? members).validate === 'function') return;
  const hint =
    typeof schema === 'function'
      ? ': wrap a type guard in eg.fromGuard'
      : typeof members.status === 'number'
        ? ': write .then(decode(codec)), not .then(decode)'
        : '';
  throw new TypeError(`Expected a codec or a Standard Schema, received ${typeof schema}${hint}`);
}

/** Runs a Standard Schema once, and gives its verdict in io-ts's terms. */
export async function runStandard(
  schema: StandardSchema,
  value: unknown,
): Promise<t.Validation<unknown>> {
  const standard = schema['~standard'];
  const result = await standard.validate(value);
  if (!result.issues) return { _tag: 'Right', right: result.value };
  const { version, vendor } = standard;
  return toCodec({ '~standard': { version, vendor, validate: () => result } }).decode(value);
}
