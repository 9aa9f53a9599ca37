import { eg, isLeft, type Issue, type t } from 'util-en-garde';
import {
  parseJsonAsync,
  type ParseJsonOptions,
  safeParseJson,
  safeParseJsonAsync,
} from 'util-en-garde/json';
import type { BodyError } from '../errors/body-error.js';
import { nest } from '../errors/nest.js';
import { ResponseDecodeError } from '../errors/response-decode-error.js';
import type { Content, Origin } from '../replies/types.js';
import { isCodec, type Schema } from '../schemas/schema.js';
import { runStandard } from '../schemas/standard.js';
import { explainRefusal, findSyntaxError } from './syntax.js';

export type Verdict =
  | { readonly value: unknown; readonly error?: undefined }
  | { readonly error: ResponseDecodeError | BodyError };

/** The codecs that have turned out to hold an asynchronous check. */
const awaiting = /* @__PURE__ */ new WeakSet<t.Any>();

/** A codec tells of such a check only by refusing to run: behind `eg.lazy`, once it is reached. */
function asksForAsync(error: unknown): boolean {
  return error instanceof TypeError && error.message.includes('safeDecodeAsync');
}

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
    if (awaiting.has(schema)) return judgeAwaiting(schema, content, origin, json);
    try {
      if ('text' in content) return parse(schema, content.text, origin, json);
      return toVerdict(schema.decode(content.value), origin);
    } catch (error) {
      if (!asksForAsync(error) || !('safeDecodeAsync' in schema)) throw error;
      awaiting.add(schema);
      return judgeAwaiting(schema, content, origin, json);
    }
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
  const unreadable = mayBeOfText(result.issues)
    ? findSyntaxError(codec, text, origin, json)
    : undefined;
  return { error: unreadable ?? refusal(result.errors, origin) };
}

async function judgeAwaiting(
  codec: t.Any,
  content: Content,
  origin: Origin,
  json: ParseJsonOptions | undefined,
): Promise<Verdict> {
  const result = await ('text' in content
    ? safeParseJsonAsync(codec, content.text, json)
    : (codec as t.Any & Pick<typeof eg.unknown, 'safeDecodeAsync'>).safeDecodeAsync(content.value));
  if (result.success) return result;
  let unreadable: BodyError | undefined;
  if ('text' in content && mayBeOfText(result.issues)) {
    await parseJsonAsync(codec, content.text, json).catch((error: unknown) => {
      unreadable = explainRefusal(error, origin);
    });
  }
  return { error: unreadable ?? refusal(result.errors, origin) };
}

/** Only the throwing form of the parser tells a fault of the text by its reason. */
function mayBeOfText([{ code, path }]: readonly Issue[]): boolean {
  return path.length === 0 && (code === 'syntax' || code === 'too_deep');
}
