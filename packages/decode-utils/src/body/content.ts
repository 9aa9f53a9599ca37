import type { BodyError } from '../errors/body-error.js';
import type { Content, Reply } from '../replies/types.js';
import { concat, receive, tooLarge } from './bytes.js';
import { bodyText, charsetOf } from './charset.js';

/**
 * Reads a whole body into memory. It throws if the bytes do not come,
 * and returns the error if they are not text.
 */
export async function readContent(reply: Reply, maxBytes: number): Promise<Content | BodyError> {
  const body = reply.open();
  if ('value' in body) return body;
  if ('text' in body) {
    if (isLarger(body.text, maxBytes)) throw tooLarge(reply, 'maxBytes', maxBytes);
    return fromText(body.text.replace(/^\uFEFF/, ''));
  }
  const chunks: Uint8Array[] = [];
  for await (const chunk of receive(body.chunks, reply, maxBytes)) chunks.push(chunk);
  const bytes = concat(chunks.splice(0));
  const text = bodyText(bytes, charsetOf(reply.header('content-type')), reply);
  return typeof text === 'string' ? fromText(text) : text;
}

export function isBlank(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}

function fromText(text: string): Content {
  return isBlank(text) ? { value: undefined } : { text };
}

// A UTF-16 unit takes one to three bytes in UTF-8, so the length alone usually decides.
function isLarger(text: string, maxBytes: number): boolean {
  if (text.length * 3 <= maxBytes) return false;
  return text.length > maxBytes || new TextEncoder().encode(text).length > maxBytes;
}

/** A body as it is, with no codec: its JSON value, or else its text. */
export function plainValue(content: Content): unknown {
  if ('value' in content) return content.value;
  try {
    return JSON.parse(content.text);
  } catch {
    return content.text;
  }
}
