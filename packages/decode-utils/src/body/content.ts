import type { BodyError } from '../errors/body-error.js';
import type { Content, Reply } from '../replies/types.js';
import { isLarger } from '../text/utf8.js';
import { concat, receive, tooLarge } from './bytes.js';
import { bodyText, withoutMark } from './charset.js';

/**
 * Reads a whole body into memory. It throws if the bytes do not come,
 * and returns the error if they are not text.
 */
export async function readContent(reply: Reply, maxBytes: number): Promise<Content | BodyError> {
  const body = reply.open();
  if ('value' in body) return body;
  if ('text' in body) {
    if (isLarger(body.text, maxBytes)) throw tooLarge(reply, 'maxBytes', maxBytes);
    return fromText(body.text);
  }
  const chunks: Uint8Array[] = [];
  for await (const chunk of receive(body.chunks, reply, maxBytes)) chunks.push(chunk);
  const text = bodyText(concat(chunks.splice(0)), reply);
  return typeof text === 'string' ? fromText(text) : text;
}

export function isBlank(text: string): boolean {
  // Nearly every text is settled by its first character, and a stream has millions.
  const first = text.charCodeAt(0);
  return !(first > 0x20 && first !== 0xfeff) && /^\uFEFF?[ \t\r\n]*$/.test(text);
}

function fromText(text: string): Content {
  return isBlank(text) ? { value: undefined } : { text: withoutMark(text) };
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
