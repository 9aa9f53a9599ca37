import { requireLimit } from '../../arguments.js';
import { tooLarge } from '../../body/bytes.js';
import { isBlank } from '../../body/content.js';
import { judge } from '../../body/verdict.js';
import type { BodyError } from '../../errors/body-error.js';
import type { ResponseDecodeError } from '../../errors/response-decode-error.js';
import type { DecodeOptions } from '../../options.js';
import type { ClientResponse, Position } from '../../replies/types.js';
import { type Decoded, requireSchema, type Schema } from '../../schemas/schema.js';
import { TOO_LONG } from '../held-text.js';
import { DEFAULT_MAX_LINE_BYTES, LineSplitter } from '../line-splitter.js';
import { readParts } from '../read-parts.js';
import type { Batch } from '../stream.js';

const INDENTED = '. If the body is one indented document, read it with decode or decodeItems';

/**
 * The options of `decodeLines`.
 *
 * @example
 * const options: DecodeLinesOptions = { onInvalid: (error) => console.warn(error.message) };
 */
export interface DecodeLinesOptions extends DecodeOptions {
  /** The largest stream to read, in bytes after decompression. No limit by default. */
  readonly maxBytes?: number | undefined;
  /** The longest line to read, in bytes. 16 MiB by default. */
  readonly maxLineBytes?: number | undefined;
  /** Gets the error of each bad line, and the stream goes on. It is awaited. Throw to stop. */
  readonly onInvalid?: ((error: ResponseDecodeError | BodyError) => unknown) | undefined;
}

/**
 * Makes a function from an NDJSON response to its decoded lines. The body is read only as fast
 * as the lines are used, and leaving the loop cancels it. An error has the number of its `line`.
 *
 * @example
 * const Event = eg.object({ id: eg.int });
 * for await (const event of await fetch(url).then(decodeLines(Event))) console.log(event.id);
 */
export function decodeLines<S extends Schema>(
  codec: S,
  options: DecodeLinesOptions = {},
): (response: ClientResponse) => AsyncIterableIterator<Decoded<S>> {
  const { maxLineBytes = DEFAULT_MAX_LINE_BYTES, json } = options;
  requireSchema(codec);
  requireLimit('maxLineBytes', maxLineBytes);

  return readParts('decodeLines', options, (reply, decoder) => {
    const lines = new LineSplitter(maxLineBytes, { endsAtCr: false });
    // One for all the lines, since an error copies what it needs.
    const origin = {
      ...reply,
      line: 0,
      isWhole: true,
      advice: INDENTED,
      locate: ({ column }: Position): Position => ({ line: lines.line, column }),
    };

    function* read(chunk: string): Batch {
      lines.push(chunk);
      for (let line = lines.next(); line !== undefined; line = lines.next()) {
        if (line !== TOO_LONG && isBlank(line)) continue;
        origin.line = lines.line;
        const text =
          line === TOO_LONG
            ? tooLarge(origin, 'maxLineBytes', maxLineBytes)
            : decoder.mend(line, origin);
        yield typeof text === 'string' ? judge(codec, { text }, origin, json) : { error: text };
        origin.advice = '';
      }
    }

    function end(): Batch {
      origin.isWhole = false;
      return read('\n');
    }

    return { read, end };
  });
}
