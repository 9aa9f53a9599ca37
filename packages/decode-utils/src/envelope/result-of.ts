import { type Codec, eg, type ObjectCodec, type t } from 'util-en-garde';
import type { Decoded, Schema } from '../schemas/schema.js';
import { toCodec } from '../schemas/standard.js';
import { type ApiMessage, messagesCodec } from './messages.js';
import { Success } from './refusal.js';
import { type ResultInfo, resultInfoCodec } from './result-info.js';

// Spelled out, with public names only, so that a user's declaration file can hold it.
type Envelope<Result extends t.Mixed> = ObjectCodec<{
  success: Codec<t.LiteralC<true>>;
  result: Result;
  errors: Codec<t.Type<ApiMessage[], ApiMessage[] | null | undefined>>;
  messages: Codec<t.Type<ApiMessage[], ApiMessage[] | null | undefined>>;
  result_info: Codec<t.Type<ResultInfo | null | undefined>>;
}>;

function sharedFields(): t.Props {
  const messages = messagesCodec();
  return { errors: messages, messages, result_info: resultInfoCodec() };
}

const SHARED_FIELDS = /* @__PURE__ */ sharedFields();

/**
 * The codec of Cloudflare's v4 envelope around a result. `errors` and `messages` decode to `[]`
 * when null or missing. Given this codec, `decode` throws an `ApiError` for `success: false`.
 *
 * @example
 * const { result, messages } = await fetch(url).then(decode(resultOf(Zone)));
 */
export function resultOf<C extends t.Mixed>(codec: C): Envelope<C>;
/**
 * The codec of Cloudflare's v4 envelope around a guard, or another synchronous Standard Schema.
 *
 * @example
 * import { z } from 'zod';
 * const { result } = await fetch(url).then(decode(resultOf(z.object({ id: z.string() }))));
 */
export function resultOf<S extends Schema>(schema: S): Envelope<Codec<t.Type<Decoded<S>>>>;
export function resultOf(schema: Schema): unknown {
  const result = toCodec(schema);
  const name = result.name.length > 50 ? 'Envelope' : `Envelope<${result.name}>`;
  return eg.object({ success: Success, result, ...SHARED_FIELDS }, name);
}

/**
 * Takes `result` out of a decoded envelope.
 *
 * @example
 * const zone = await fetch(url).then(decode(resultOf(Zone))).then(getResult);
 */
export function getResult<Envelope extends { readonly result?: unknown }>(
  envelope: Envelope,
): Envelope['result'] {
  return envelope.result;
}
