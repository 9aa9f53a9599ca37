import { eg } from 'util-en-garde';
import { plainValue, readContent } from './body/content.js';
import { findSyntaxError } from './body/syntax.js';
import { judge } from './body/verdict.js';
import { isEnvelope, requireSuccess } from './envelope/refusal.js';
import { BodyError } from './errors/body-error.js';
import { HttpError } from './errors/http-error.js';
import type { ResponseDecodeError } from './errors/response-decode-error.js';
import { report } from './monitoring/handlers.js';
import { type DecodeOptions, DEFAULT_MAX_BYTES } from './options.js';
import { isOk } from './replies/reply.js';
import type { Content, Reply } from './replies/types.js';
import type { Schema } from './schema.js';

/** Throws for a status that the caller did not ask for. */
export async function refuseStatus(
  reply: Reply,
  expectsEnvelope: boolean,
  { maxBytes = DEFAULT_MAX_BYTES }: DecodeOptions,
): Promise<never> {
  const read = await readContent(reply, maxBytes).catch((error: unknown) => {
    if (error instanceof BodyError) return error;
    throw error;
  });
  // The status is the news, and a broken error page must not hide it.
  const content = read instanceof BodyError ? { value: undefined } : read;
  if (expectsEnvelope) requireSuccess(content, reply);
  throw new HttpError(reply, plainValue(content));
}

/** Reads and decodes a body whose status was asked for. A failure is reported, then thrown. */
export async function decodeBody(
  reply: Reply,
  schema: Schema,
  { maxBytes = DEFAULT_MAX_BYTES, json, onFailure }: DecodeOptions,
): Promise<{ value: any; content: Content }> {
  function fail(error: BodyError | ResponseDecodeError): never {
    // An error page that is not JSON is a proxy's doing, not a drift of the API.
    if (isOk(reply) || !(error instanceof BodyError)) report(error, onFailure);
    throw error;
  }
  const content = await readContent(reply, maxBytes);
  if (content instanceof BodyError) fail(content);
  if (isEnvelope(schema)) requireSuccess(content, reply);
  const verdict = await judge(schema, content, reply, json);
  if (verdict.error) fail(findUnparsed(content, reply) ?? verdict.error);
  return { value: verdict.value, content };
}

/**
 * axios hands over text that it could not parse just as it does a parsed JSON string. Once
 * the schema has refused it, the looks and the content type tell which error is the true one.
 */
function findUnparsed(content: Content, reply: Reply): BodyError | undefined {
  if (!('value' in content) || typeof content.value !== 'string') return undefined;
  const isLabelledJson = /json/i.test(reply.header('content-type') ?? '');
  if (isLabelledJson && !/^\s*[[{<]/.test(content.value)) return undefined;
  return findSyntaxError(eg.unknown, content.value, reply, undefined);
}
