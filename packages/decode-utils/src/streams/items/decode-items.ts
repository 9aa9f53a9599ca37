import { requireLimit } from '../../arguments.js';
import { tooLarge } from '../../body/bytes.js';
import { judge, type Verdict } from '../../body/verdict.js';
import { BodyError } from '../../errors/body-error.js';
import { ResponseDecodeError } from '../../errors/response-decode-error.js';
import { type DecodeOptions, DEFAULT_MAX_BYTES } from '../../options.js';
import type { HttpResponse, Origin } from '../../replies/types.js';
import { type Decoded, requireSchema, type Schema } from '../../schemas/schema.js';
import { toCodec } from '../../schemas/standard.js';
import { TOO_LONG } from '../held-text.js';
import { fatal, readParts } from '../read-parts.js';
import { type Batch, SKIP, type Step } from '../stream.js';
import { ItemSplitter } from './item-splitter.js';
import { Outline } from './outline.js';

/** As in `parseJson`. */
const DEFAULT_MAX_DEPTH = 1000;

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
): (response: HttpResponse) => AsyncIterableIterator<Decoded<S>> {
  const { at = [], maxItemBytes = DEFAULT_MAX_BYTES, json } = options;
  requireSchema(codec);
  requirePath(at);
  requireLimit('maxItemBytes', maxItemBytes);

  return readParts('decodeItems', options, (reply, decoder) => {
    const outline = new Outline(at, json?.maxDepth ?? DEFAULT_MAX_DEPTH);
    const items = new ItemSplitter(outline, maxItemBytes, reply);
    // One for all the items, since an error copies what it needs.
    const origin: Origin = {
      ...reply,
      locate: items.start.locate,
      get path() {
        return outline.path;
      },
    };

    function* read(chunk: string): Batch {
      items.push(chunk);
      for (let item = items.next(); item !== undefined; item = items.next()) {
        if (typeof item === 'string') yield decodeItem(item);
        else if (item !== TOO_LONG) yield { error: item, isFatal: true };
        else yield { error: tooLarge(origin, 'maxItemBytes', maxItemBytes) };
      }
    }

    function decodeItem(item: string): Step | Promise<Step> {
      const text = decoder.mend(item, origin);
      if (typeof text !== 'string') return items.takeBack() ? SKIP : { error: text };
      const verdict = judge(codec, { text }, origin, json);
      return verdict instanceof Promise ? verdict.then(toStep) : toStep(verdict);
    }

    function toStep(verdict: Verdict): Step {
      if (!(verdict.error instanceof BodyError)) return verdict;
      // After an item that is not JSON, there is no telling where the next begins.
      return items.takeBack() ? SKIP : { error: verdict.error, isFatal: true };
    }

    function end(): Batch {
      const error = items.end();
      if (error) return fatal(error);
      const missing = outline.findMissing(`Array<${toCodec(codec).name}>`);
      return missing ? fatal(new ResponseDecodeError(reply, missing)) : [].values();
    }

    return { read, end };
  });
}

function requirePath(at: unknown): void {
  const isKey = (key: any): boolean =>
    typeof key === 'string' || (Number.isInteger(key) && key >= 0);
  if (Array.isArray(at) && at.every(isKey)) return;
  throw new TypeError("Expected at to be an array of keys and indices, such as ['result']");
}
