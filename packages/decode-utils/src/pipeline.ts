import { eg } from 'util-en-garde';
import { plainValue, readContent } from './body/content.js';
import { isClientLimit } from './body/read-failure.js';
import { compressed } from './body/sniff.js';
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
import type { Schema } from './schemas/schema.js';

/** Throws for a status that the caller did not ask for. */
export async function refuseStatus(
  reply: Reply,
  expectsEnvelope: boolean,
  { maxBytes = DEFAULT_MAX_BYTES }: DecodeOptions,
): Promise<never> {
  const read = await readContent(reply, maxBytes).catch((error: unknown) => {
    if (error instanceof BodyError || isClientLimit(error)) return undefined;
    throw error;
  });
  // The status is the news, and a broken error page must not hide it.
  const content = !read || read instanceof BodyError ? { value: undefined } : read;
  if (expectsEnvelope) requireSuccess(content, reply);
  const body = plainValue(content);
  const unparsed = typeof body === 'string' ? body : undefined;
  throw new HttpError(reply, body, 'text' in content ? content.text : unparsed);
}

/** Reads and decodes a body whose status was asked for. A failure is reported, then thrown. */
export async function decodeBody(
  reply: Reply,
  schema: Schema,
  options: DecodeOptions,
): Promise<any> {
  return decodeContent(await readBody(reply, options), reply, schema, options);
}

export async function readBody(reply: Reply, options: DecodeOptions): Promise<Content> {
  const content = await readContent(reply, options.maxBytes ?? DEFAULT_MAX_BYTES);
  return content instanceof BodyError ? fail(content, options) : content;
}

export async function decodeContent(
  content: Content,
  reply: Reply,
  schema: Schema,
  options: DecodeOptions,
): Promise<any> {
  if (isEnvelope(schema)) requireSuccess(content, reply);
  const verdict = await judge(schema, content, reply, options.json);
  return verdict.error
    ? fail(findUnparsed(content, reply) ?? verdict.error, options)
    : verdict.value;
}

export function fail(error: BodyError | ResponseDecodeError, { onFailure }: DecodeOptions): never {
  // An error page that is not JSON is a proxy's doing, not a drift of the API.
  if (isOk(error) || !(error instanceof BodyError)) report(error, onFailure);
  throw error;
}

/**
 * axios hands over text that it could not parse just as it does a parsed JSON string. Once
 * the schema has refused it, the looks and the content type tell which error is the true one.
 */
function findUnparsed(content: Content, reply: Reply): BodyError | undefined {
  if (!('value' in content) || typeof content.value !== 'string') return undefined;
  if (content.value.startsWith('\x1f\uFFFD')) return compressed(reply, 'gzip');
  const isLabelledJson = /json/i.test(reply.header('content-type') ?? '');
  if (isLabelledJson && !/^\s*[[{<]/.test(content.value)) return undefined;
  return findSyntaxError(eg.unknown, content.value, reply, undefined);
}
