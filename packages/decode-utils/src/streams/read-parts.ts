import { requireFunction } from '../arguments.js';
import { receive } from '../body/bytes.js';
import { ChunkDecoder } from '../body/chunk-decoder.js';
import type { BodyError } from '../errors/body-error.js';
import type { ResponseDecodeError } from '../errors/response-decode-error.js';
import { reporterOfKinds } from '../monitoring/handlers.js';
import { type DecodeOptions, requireOptions } from '../options.js';
import { refuseStatus } from '../pipeline.js';
import { isOk, toReply } from '../replies/reply.js';
import type { ClientResponse, LiveReply, Reply } from '../replies/types.js';
import { encodeUtf8 } from '../text/utf8.js';
import { type Batch, createStream } from './stream.js';

/** A body that came in one piece is still turned into text a little at a time. */
const SLICE_BYTES = 65_536;

export interface StreamOptions extends DecodeOptions {
  readonly onInvalid?: ((error: ResponseDecodeError | BodyError) => unknown) | undefined;
}

/** Finds and decodes the parts of one body: its lines, events or items. */
export interface PartReader {
  read(text: string): Batch;
  /** What is left when the body ends. */
  end(): Batch;
  /** Whether the body has said that the rest of it is not needed. */
  readonly isDone?: boolean;
}

/** What the streaming readers share: the status, the bytes, their limit, bad parts and cancelling. */
export function readParts<T>(
  name: string,
  options: StreamOptions,
  createReader: (reply: Reply, decoder: ChunkDecoder) => PartReader,
): (response: ClientResponse) => AsyncIterableIterator<T> {
  const { maxBytes = Infinity, onInvalid, onFailure } = options;
  requireOptions(options);
  if (onInvalid !== undefined) requireFunction('onInvalid', onInvalid);

  async function* batchesOf(getReply: () => Reply): AsyncGenerator<Batch, void> {
    const reply = getReply();
    if (!isOk(reply)) await refuseStatus(reply, false, options);
    const decoder = new ChunkDecoder(reply);
    const reader = createReader(reply, decoder);
    const read = (chunk?: Uint8Array): Batch => {
      const text = decoder.decode(chunk);
      return typeof text === 'string' ? reader.read(text) : fatal(text);
    };
    for await (const chunk of receive(unparsedChunks(reply, name), reply, maxBytes)) {
      for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
        yield read(chunk.subarray(at, at + SLICE_BYTES));
        if (reader.isDone) return;
      }
    }
    yield read();
    if (!reader.isDone) yield reader.end();
  }

  return (response) => {
    const reportOnce = reporterOfKinds(onFailure);
    let reply: LiveReply | undefined;
    const getReply = (): LiveReply => (reply ??= toReply(response));
    return createStream({
      batches: batchesOf(getReply),
      onFailure({ error, isFatal }) {
        reportOnce(error);
        if (isFatal || !onInvalid) throw error;
        return onInvalid(error);
      },
      cancel() {
        try {
          getReply().cancel();
        } catch {
          // What is no response has nothing to cancel.
        }
      },
    });
  };
}

export function fatal(error: BodyError | ResponseDecodeError): Batch {
  return [{ error, isFatal: true }].values();
}

function unparsedChunks(
  reply: Reply,
  name: string,
): AsyncIterable<Uint8Array> | Iterable<Uint8Array> {
  const body = reply.open();
  if ('chunks' in body) return body.chunks;
  if ('text' in body) return [encodeUtf8(body.text)];
  throw new TypeError(`${name} needs the body unparsed: give axios responseType: 'stream'`);
}
