import * as t from 'io-ts';
import { requireFunction } from '../codec/arguments.js';
import { Codec } from '../codec/codec.js';
import type { StandardIssue, StandardResult, StandardSchema } from '../codec/standard-schema.js';
import { refusePromise } from '../engine/callbacks.js';
import { HAS_DEFAULT } from '../engine/rules/foreign.js';
import { kindName } from '../issues/text.js';

function toError(issue: StandardIssue, input: any, root: t.Context): t.ValidationError {
  let value = input;
  const steps = Array.from(issue.path ?? [], (step) => {
    const key = typeof step === 'object' ? step?.key : step;
    value = value?.[key];
    return { key: String(key), type: t.unknown, actual: value };
  });
  // valibot and ArkType quote the input in their messages, and keep the quotation in these fields.
  const { received, actual } = issue as { received?: unknown; actual?: unknown };
  const quoted = received ?? actual;
  let { message } = issue;
  const at = typeof quoted === 'string' && quoted ? message.lastIndexOf(quoted) : -1;
  if (at >= 0)
    message = message.slice(0, at) + kindName(value) + message.slice(at + String(quoted).length);
  return { value, context: root.concat(steps), message };
}

/** Whether the input already holds everything that the schema made of it. */
function holds(input: any, output: any): boolean {
  if (Object.is(input, output)) return true;
  if (typeof output !== 'object' || !output || kindName(input) !== kindName(output)) return false;
  return Object.keys(output).every((key) => holds(input[key], output[key]));
}

type Types<S extends StandardSchema> = NonNullable<S['~standard']['types']>;

/**
 * Embeds a synchronous zod, valibot or other Standard Schema. The standard goes one way only:
 * `encode` returns its argument, and `is` accepts what the schema accepts and leaves as it is.
 *
 * @example
 * import { z } from 'zod';
 * const User = eg.object({ id: eg.int, email: eg.fromStandard(z.email()) });
 */
export function fromStandard<S extends StandardSchema>(
  schema: S,
  name?: string,
): Codec<
  t.Type<
    Types<S>['output'],
    Types<S>['output'] extends Types<S>['input'] ? Types<S>['input'] : Types<S>['output']
  >
> {
  const standard = schema?.['~standard'];
  requireFunction(standard?.validate, "a Standard Schema's validate");
  const run = (value: unknown): StandardResult<any> =>
    refusePromise(standard.validate(value)) as StandardResult<any>;
  const is = (value: unknown): value is any => {
    const result = run(value);
    return !result.issues && holds(value, result.value);
  };
  const validate: t.Validate<unknown, any> = (value, context) => {
    const result = run(value);
    return result.issues
      ? t.failures(result.issues.map((issue) => toError(issue, value, context)))
      : t.success(result.value);
  };
  const type = new t.Type(name ?? `${standard.vendor} schema`, is, validate, t.identity);
  Object.assign(type, { [HAS_DEFAULT]: true });
  return new Codec(type);
}
