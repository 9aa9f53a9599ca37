import { BodyError } from '../errors/body-error.js';
import type { Origin } from '../replies/types.js';
import { explain } from './read-failure.js';

export function tooLarge(origin: Origin, option: string, limit: number): BodyError {
  return new BodyError(origin, 'too_large', `is larger than ${option}, ${limit} bytes`);
}

/** Passes chunks on as they arrive. Stopping, for any reason, cancels their source. */
export async function* receive(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  origin: Origin,
  maxBytes: number,
): AsyncGenerator<Uint8Array> {
  let size = 0;
  try {
    for await (const chunk of chunks) {
      size += chunk.length;
      if (size > maxBytes) throw tooLarge(origin, 'maxBytes', maxBytes);
      yield chunk;
    }
  } catch (error) {
    throw explain(error, origin);
  }
}

export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
