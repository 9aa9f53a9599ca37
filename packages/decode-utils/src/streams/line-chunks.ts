import { concat, receive } from '../body/bytes.js';
import { invalidUtf16, sniffUtf16 } from '../body/charset.js';
import type { Reply } from '../replies/types.js';

/** A body in chunks where the byte 0x0A is a line feed and nothing else, with one at the very end. */
export async function* lineChunks(reply: Reply, maxBytes: number): AsyncGenerator<Uint8Array> {
  let start: Uint8Array | undefined = new Uint8Array();
  let utf16: TextDecoder | undefined;
  for await (let chunk of receive(unparsedChunks(reply), reply, maxBytes)) {
    if (start) {
      start = chunk = concat([start, chunk]);
      // It takes two bytes to tell UTF-16.
      if (chunk.length < 2) continue;
      const encoding = sniffUtf16(chunk);
      if (encoding) utf16 = new TextDecoder(encoding, { fatal: true });
      start = undefined;
    }
    yield utf16 ? toUtf8(utf16, chunk, reply) : chunk;
  }
  if (start) yield start;
  if (utf16) yield toUtf8(utf16, undefined, reply);
  yield Uint8Array.of(0x0a);
}

function unparsedChunks(reply: Reply): AsyncIterable<Uint8Array> | Iterable<Uint8Array> {
  const body = reply.open();
  if ('chunks' in body) return body.chunks;
  if ('text' in body) return [new TextEncoder().encode(body.text)];
  throw new TypeError("decodeLines needs the body unparsed: give axios responseType: 'stream'");
}

/** Without a chunk, checks that the text did not end inside a character. */
function toUtf8(decoder: TextDecoder, chunk: Uint8Array | undefined, reply: Reply): Uint8Array {
  try {
    return new TextEncoder().encode(decoder.decode(chunk, { stream: chunk !== undefined }));
  } catch {
    throw invalidUtf16(reply);
  }
}
