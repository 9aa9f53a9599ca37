import { eg, isLeft, type t } from 'util-en-garde';
import { type ParseJsonOptions, safeParseJson } from 'util-en-garde/json';
import type { BodyError } from '../errors/body-error.js';
import { ResponseDecodeError } from '../errors/response-decode-error.js';
import type { Content, Origin } from '../replies/types.js';
import { isCodec, runStandard, type Schema } from '../schema.js';
import { findSyntaxError } from './syntax.js';

export type Verdict =
  | { readonly value: unknown; readonly error?: undefined }
  | { readonly error: ResponseDecodeError | BodyError };

/** Decodes a body or a line. It is synchronous for a codec, which saves a long stream much time. */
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
  return runStandard(schema, parsed.value).then((result) => toVerdict(result, origin));
}

function toVerdict(result: t.Validation<unknown>, origin: Origin): Verdict {
  if (isLeft(result)) return { error: new ResponseDecodeError(origin, result.left) };
  return { value: result.right };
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
  return { error: unreadable ?? new ResponseDecodeError(origin, result.errors) };
}
