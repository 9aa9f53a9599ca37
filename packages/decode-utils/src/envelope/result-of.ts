import { type Codec, eg, type ObjectCodec, type t } from 'util-en-garde';
import { type Decoded, type Schema, toCodec } from '../schema.js';
import { type ApiMessage, messagesCodec } from './messages.js';
import { Success } from './refusal.js';

/**
 * An envelope's `result_info`. Each endpoint sends some of these.
 *
 * @example
 * const isLast = (info: ResultInfo) => info.page === info.total_pages;
 */
export interface ResultInfo {
  page?: number | null | undefined;
  per_page?: number | null | undefined;
  count?: number | null | undefined;
  total_count?: number | null | undefined;
  total_pages?: number | null | undefined;
  cursor?: string | null | undefined;
  cursors?:
    | { before?: string | null | undefined; after?: string | null | undefined }
    | null
    | undefined;
}

// Spelled out, with public names only, so that a user's declaration file can hold it.
type Envelope<Result extends t.Mixed> = ObjectCodec<{
  success: Codec<t.LiteralC<true>>;
  result: Result;
  errors: Codec<t.Type<ApiMessage[], ApiMessage[] | null | undefined>>;
  messages: Codec<t.Type<ApiMessage[], ApiMessage[] | null | undefined>>;
  result_info: Codec<t.Type<ResultInfo | null | undefined>>;
}>;

function sharedFields(): t.Props {
  const count = eg.number.nullish;
  const cursor = eg.string.nullish;
  const cursors = eg.object({ before: cursor, after: cursor }).nullish;
  const counts = { page: count, per_page: count, count, total_count: count, total_pages: count };
  const messages = messagesCodec();
  const info = eg.object({ ...counts, cursor, cursors }, 'ResultInfo');
  return { errors: messages, messages, result_info: info.nullish };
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
