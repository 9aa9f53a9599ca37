import { isEnvelope } from './envelope/refusal.js';
import { type DecodeOptions, requireOptions } from './options.js';
import { decodeBody, refuseStatus } from './pipeline.js';
import { isOk, toReply } from './replies/reply.js';
import type { ClientResponse } from './replies/types.js';
import { type Decoded, requireSchema, type Schema } from './schemas/schema.js';

/**
 * Makes a function from a response to its decoded body. It takes a codec, a plain io-ts type or
 * any Standard Schema, and rejects with an `HttpError`, an `ApiError`, a `BodyError` or a
 * `ResponseDecodeError`. An empty body decodes as `undefined`, and an `eg.bigint` arrives exact.
 *
 * @example
 * const Person = eg.object({ id: eg.bigint, firstName: eg.string });
 * const person = await fetch(url).then(decode(Person));
 */
export function decode<S extends Schema>(
  codec: S,
  options: DecodeOptions = {},
): (response: ClientResponse) => Promise<Decoded<S>> {
  requireSchema(codec);
  requireOptions(options);
  return async (response) => {
    const reply = toReply(response);
    if (!isOk(reply)) return refuseStatus(reply, isEnvelope(codec), options);
    return decodeBody(reply, codec, options);
  };
}

/**
 * `decode`, under the name that util-http code knows. It takes a response of util-http, or
 * of any other client. What axios has parsed is never parsed again, so for exact numbers ask axios for
 * `responseType: 'arraybuffer'`.
 *
 * @example
 * import axios from 'axios';
 * const person = await axios.get(url).then(httpUtilDecode(resultOf(Person))).then(getResult);
 */
export const httpUtilDecode: typeof decode = decode;

type StatusOf<Key> = Key extends `${infer Status extends number}` ? Status : Key;

/** One `{ status, body }` for each listed status. */
type ByStatus<Schemas> = {
  [Key in keyof Schemas]: {
    status: StatusOf<Key>;
    body: Schemas[Key] extends Schema ? Decoded<Schemas[Key]> : never;
  };
}[keyof Schemas];

/**
 * Like `decode`, with a codec for each expected status. Testing `status` narrows `body`.
 * A status that is not listed is an `HttpError`.
 *
 * @example
 * const Problem = eg.object({ title: eg.string });
 * const reply = await fetch(url).then(decodeByStatus({ 200: Person, 404: Problem }));
 * console.log(reply.status === 200 ? reply.body.name : reply.body.title);
 */
export function decodeByStatus<Schemas extends { readonly [status: number]: Schema }>(
  codecs: Schemas,
  options: DecodeOptions = {},
): (response: ClientResponse) => Promise<ByStatus<Schemas>> {
  for (const [status, codec] of Object.entries(codecs)) {
    if (!/^[1-9]\d\d$/.test(status)) {
      throw new TypeError(`Expected a status such as 200 as a key, received "${status}"`);
    }
    requireSchema(codec);
  }
  requireOptions(options);
  return async (response) => {
    const reply = toReply(response);
    const { status } = reply;
    const codec = codecs[status];
    if (!codec) return refuseStatus(reply, Object.values(codecs).some(isEnvelope), options);
    return { status, body: await decodeBody(reply, codec, options) } as ByStatus<Schemas>;
  };
}
