import { Codec, eg, isLeft, t } from 'util-en-garde';
import { declaredKeysOf } from './declared-keys.js';
import { isCodec, requireSchema, type Schema, type StandardSchema } from './schema.js';

type Embeddable = Parameters<typeof eg.fromStandard>[0];
type KeyTest = ReturnType<typeof declaredKeysOf>;

const keyTests = /* @__PURE__ */ new WeakMap<StandardSchema, KeyTest>();

/** A schema as a codec. An asynchronous one throws a TypeError when it runs. */
export function toCodec(schema: Schema): t.Any {
  requireSchema(schema);
  return isCodec(schema) ? schema : embed(schema, schema);
}

/** Runs a Standard Schema once, and gives its verdict in io-ts's terms. */
export function runStandard(
  schema: StandardSchema,
  value: unknown,
): t.Validation<unknown> | Promise<t.Validation<unknown>> {
  const standard = schema['~standard'];
  const conclude = (result: Awaited<typeof outcome>): t.Validation<unknown> => {
    if (!result.issues) return t.success(result.value);
    const { version, vendor } = standard;
    return embed({ '~standard': { version, vendor, validate: () => result } }, schema).decode(
      value,
    );
  };
  const outcome = standard.validate(value);
  return 'then' in outcome ? Promise.resolve(outcome).then(conclude) : conclude(outcome);
}

/** A codec that runs `runner`, and whose fingerprints ignore keys that `schema` does not declare. */
function embed(runner: StandardSchema, schema: StandardSchema): t.Any {
  const codec: t.Any = eg.fromStandard(runner as Embeddable);
  const validate: t.Validate<unknown, unknown> = (value, context) => {
    const result = codec.validate(value, context);
    if (!isLeft(result)) return result;
    if (!keyTests.has(schema)) keyTests.set(schema, declaredKeysOf(schema));
    const areDeclared = keyTests.get(schema)!;
    return t.failures(result.left.map((error) => markRecords(error, context, areDeclared)));
  };
  return new Codec(new t.Type(codec.name, codec.is, validate, codec.encode));
}

/** A fingerprint leaves out a key if the entry above it in the context is a record. */
function markRecords(
  error: t.ValidationError,
  root: t.Context,
  areDeclared: KeyTest,
): t.ValidationError {
  const steps = error.context.slice(root.length);
  const declared = areDeclared(steps.map(({ key }) => key));
  const type = t.record(t.string, t.unknown);
  const context = [...root];
  steps.forEach((step, depth) => {
    const holder = context.at(-1)!;
    // The data cannot have chosen a key that it lacks.
    const isChosen = !declared[depth] && step.actual !== undefined && !Array.isArray(holder.actual);
    // The schema's own entry has to stay, so there the record stands as its only member.
    if (isChosen && depth === 0) context.push({ key: '0', type, actual: holder.actual });
    else if (isChosen) context[context.length - 1] = { ...holder, type };
    context.push(step);
  });
  return {
    value: error.value,
    context,
    ...(error.message !== undefined && { message: error.message }),
  };
}
