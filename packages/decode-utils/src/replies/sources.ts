import { BodyError } from '../errors/body-error.js';
import { Download, type Source } from './download.js';
import type { Body, Head } from './types.js';

const ignore = (): void => {};

/** A Node stream has no lock to show that we have begun on it. */
const opened = /* @__PURE__ */ new WeakSet<object>();

export function alreadyRead(head: Head): BodyError {
  return new BodyError(head, 'already_read', 'has already been read');
}

/**
 * Opens a web stream, a Node stream, a Blob or a buffer. Anything else has no bytes.
 * With `adjust`, a client adds what it needs to the reading of a stream.
 */
export function openBytes(
  holder: any,
  head: Head,
  adjust: (source: Source) => Source = (source) => source,
): Body | undefined {
  if (typeof holder !== 'object' || holder === null) return undefined;
  if (ArrayBuffer.isView(holder)) {
    return { chunks: [new Uint8Array(holder.buffer, holder.byteOffset, holder.byteLength)] };
  }
  // Not `instanceof`, which fails across the realms of Jest and of iframes.
  if (holder[Symbol.toStringTag] === 'ArrayBuffer') return { chunks: [new Uint8Array(holder)] };
  if (typeof holder.getReader === 'function') {
    return { chunks: new Download(adjust(fromWebStream(holder, head))) };
  }
  if (typeof holder.stream === 'function') return openBytes(holder.stream(), head, adjust);
  if (typeof holder[Symbol.asyncIterator] !== 'function') return undefined;
  return { chunks: new Download(adjust(fromNodeStream(holder, head))) };
}

// Not every browser can iterate over a stream.
function fromWebStream(stream: ReadableStream<Uint8Array>, head: Head): Source {
  if (stream.locked) throw new BodyError(head, 'already_read', 'is locked by another reader');
  const reader = stream.getReader();
  return {
    read: () => reader.read() as ReturnType<Source['read']>,
    // Not awaited: cancelling one side of a cloned response settles only with the other side.
    stop: () => void reader.cancel().catch(ignore),
  };
}

function fromNodeStream(stream: any, head: Head): Source {
  const isSpent =
    stream.readableDidRead || stream.readableEnded || (stream.destroyed && !stream.errored);
  if (isSpent || opened.has(stream)) throw alreadyRead(head);
  const chunks: AsyncIterator<Uint8Array> = stream[Symbol.asyncIterator]();
  const read = (): ReturnType<Source['read']> => chunks.next();
  if (typeof stream.destroy !== 'function') {
    return { read, stop: () => void Promise.resolve(chunks.return?.()).catch(ignore) };
  }
  opened.add(stream);
  return { read, stop: () => destroy(stream) };
}

/** Destroys a Node stream, and those that only feed it: `pipe` would leave their socket open. */
export function destroy(stream: any): void {
  stream.on?.('error', ignore);
  stream.once?.('unpipe', (feeder: any) => {
    // A clone of the response may still be reading. Clones branch off below the raw message.
    if ('statusCode' in feeder || feeder.listenerCount('data') === 0) destroy(feeder);
  });
  stream.destroy?.();
}
