import { BodyError } from '../errors/body-error.js';
import type { Origin } from '../replies/types.js';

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

/**
 * Only a failure of the transfer is ours to explain. An abort may carry any reason at all, so
 * whatever is not known as such a failure is left as it is.
 */
function explain(error: any, origin: Origin): unknown {
  const code = String(error?.cause?.code ?? error?.code);
  const isTransferFailure =
    error?.name === 'TypeError' || // The Fetch standard's network error
    /^(ECONNRESET|ERR_STREAM_PREMATURE_CLOSE|Z_\w+)$/.test(code) || // Node's streams
    error?.message === 'Network connection lost.'; // workerd
  if (!isTransferFailure || /TIME_?D?OUT/.test(code)) return error;
  // The error is not kept as the cause, since Node's HTTP parser puts raw bytes in it.
  const detail = /^[A-Z][A-Z\d_]*$/.test(code) ? ` (${code})` : '';
  const what = /^Z_|^ERR__ERROR/.test(code) ? 'could not be decompressed' : 'was cut off';
  return new BodyError(origin, 'cut_off', what + detail);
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
