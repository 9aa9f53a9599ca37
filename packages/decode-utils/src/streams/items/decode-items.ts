import { requireLimit } from '../../arguments.js';
import type { BodyError } from '../../errors/body-error.js';
import type { ResponseDecodeError } from '../../errors/response-decode-error.js';
import { type DecodeOptions, DEFAULT_MAX_BYTES } from '../../options.js';
import type { ClientResponse } from '../../replies/types.js';
import { type Decoded, requireSchema, type Schema } from '../../schemas/schema.js';
import { readParts } from '../read-parts.js';
import { ItemReader } from './item-reader.js';

/**
 * The options of `decodeItems`.
 *
 * @example
 * const options: DecodeItemsOptions = { at: ['result'], maxItemBytes: 1_000_000 };
 */
export interface DecodeItemsOptions extends DecodeOptions {
  /** The keys and indices that lead to the array. By default the array is the whole body. */
  readonly at?: readonly (string | number)[] | undefined;
  /** The largest body to read, in bytes after decompression. No limit by default. */
  readonly maxBytes?: number | undefined;
  /** The largest item to read, in bytes. 128 MiB by default. */
  readonly maxItemBytes?: number | undefined;
  /** Gets the error of each bad item, and the stream goes on. Malformed JSON is always thrown. */
  readonly onInvalid?: ((error: ResponseDecodeError | BodyError) => unknown) | undefined;
}

/**
 * Makes a function from a response to the items of one JSON array, of any length, as they arrive.
 * It holds one item at a time. An issue's path has the item's index.
 *
 * @example
 * const zones = await fetch(url).then(decodeItems(Zone, { at: ['result'] }));
 * for await (const zone of zones) console.log(zone.name);
 */
export function decodeItems<S extends Schema>(
  codec: S,
  options: DecodeItemsOptions = {},
): (response: ClientResponse) => AsyncIterableIterator<Decoded<S>> {
  const { at = [], maxItemBytes = DEFAULT_MAX_BYTES, json } = options;
  requireSchema(codec);
  requirePath(at);
  requireLimit('maxItemBytes', maxItemBytes);

  const settings = { schema: codec, at, maxItemBytes, json };
  return readParts(
    'decodeItems',
    options,
    (reply, decoder) => new ItemReader(reply, decoder, settings),
  );
}

function requirePath(at: unknown): void {
  const isKey = (key: any): boolean =>
    typeof key === 'string' || (Number.isInteger(key) && key >= 0);
  if (Array.isArray(at) && at.every(isKey)) return;
  throw new TypeError("Expected at to be an array of keys and indices, such as ['result']");
}
