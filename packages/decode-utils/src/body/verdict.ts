import { eg, isLeft, type t } from 'util-en-garde';
import { type ParseJsonOptions, safeParseJson } from 'util-en-garde/json';
import type { BodyError } from '../errors/body-error.js';
import { nest } from '../errors/nest.js';
import { ResponseDecodeError } from '../errors/response-decode-error.js';
import type { Content, Origin } from '../replies/types.js';
import { isCodec, type Schema } from '../schemas/schema.js';
import { runStandard } from '../schemas/standard.js';
import { findSyntaxError } from './syntax.js';

export type Verdict =
  | { readonly value: unknown; readonly error?: undefined }
  | { readonly error: ResponseDecodeError | BodyError };

/**
 * The one place where a body, or a part of one, is decoded. It gives a promise only if the schema
 * does, which saves a long stream much time.
 */
export function judge(
  schema: Schema,
  content: Content,
  origin: Origin,
  json: ParseJsonOptions | undefined,
): Verdict | Promise<Verdict> {
  if (isCodec(schema)) {
    if ('text' in content) return parse(schema, content.text, origin, json);
    return toVerdict(schema.decode(content.value), origin);
  }
  const parsed: Verdict =
    'text' in content ? parse(eg.unknown, content.text, origin, json) : content;
  if (parsed.error) return parsed;
  const result = runStandard(schema, parsed.value);
  if (result instanceof Promise) return result.then((settled) => toVerdict(settled, origin));
  return toVerdict(result, origin);
}

export function refusal(errors: t.Errors, origin: Origin): ResponseDecodeError {
  return new ResponseDecodeError(origin, nest(errors, origin.path ?? []));
}

function toVerdict(result: t.Validation<unknown>, origin: Origin): Verdict {
  return isLeft(result) ? { error: refusal(result.left, origin) } : { value: result.right };
}

function parse(
  codec: t.Any,
  text: string,
  origin: Origin,
  json: ParseJsonOptions | undefined,
): Verdict {
  const result = safeParseJson(codec, text, json);
  if (result.success) return result;
  const [{ code }] = result.issues;
  const isOfText = code === 'syntax' || code === 'too_deep';
  const unreadable = isOfText ? findSyntaxError(codec, text, origin, json) : undefined;
  return { error: unreadable ?? refusal(result.errors, origin) };
}
