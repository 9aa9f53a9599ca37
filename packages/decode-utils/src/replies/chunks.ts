/** The chunks of a web stream, a Node stream, a Blob or a buffer. Anything else has none. */
export function chunksOf(source: any): AsyncIterable<Uint8Array> | Uint8Array[] | undefined {
  if (typeof source !== 'object' || source === null) return undefined;
  if (ArrayBuffer.isView(source)) {
    return [new Uint8Array(source.buffer, source.byteOffset, source.byteLength)];
  }
  // Not `instanceof`, which fails across the realms of Jest and of iframes.
  if (source[Symbol.toStringTag] === 'ArrayBuffer') return [new Uint8Array(source)];
  if (typeof source.getReader === 'function') return readStream(source);
  if (typeof source.stream === 'function') return readStream(source.stream());
  return Symbol.asyncIterator in source ? source : undefined;
}

// Not every browser can iterate over a stream.
async function* readStream(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // Not awaited: cancelling one side of a cloned response settles only with the other side.
    reader.cancel().catch(() => {});
  }
}
