import { requireFunction, requireLimit } from '../arguments.js';
import { tooLarge } from '../body/bytes.js';
import { charsetOf, toText } from '../body/charset.js';
import { isBlank } from '../body/content.js';
import { judge, type Verdict } from '../body/verdict.js';
import type { BodyError } from '../errors/body-error.js';
import type { ResponseDecodeError } from '../errors/response-decode-error.js';
import { kindOf, report } from '../monitoring/handlers.js';
import { type DecodeOptions, requireOptions } from '../options.js';
import { refuseStatus } from '../pipeline.js';
import { isOk, toReply } from '../replies/reply.js';
import type { HttpResponse, Origin } from '../replies/types.js';
import { type Decoded, requireSchema, type Schema } from '../schema.js';
import { lineChunks } from './line-chunks.js';
import { type Line, LineSplitter, TOO_LONG } from './line-splitter.js';

const DEFAULT_MAX_LINE_BYTES = 16_777_216;
const MOST_REPORTS = 100;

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
): (response: HttpResponse) => AsyncIterableIterator<Decoded<S>> {
  const { maxBytes = Infinity, maxLineBytes = DEFAULT_MAX_LINE_BYTES, onInvalid } = options;
  requireSchema(codec);
  requireOptions(options);
  requireLimit('maxLineBytes', maxLineBytes);
  if (onInvalid !== undefined) requireFunction('onInvalid', onInvalid);

  return async function* (response) {
    const reply = toReply(response);
    if (!isOk(reply)) await refuseStatus(reply, false, options);
    const { status, url, redirected = false } = reply;
    const charset = charsetOf(reply.header('content-type'));
    const splitter = new LineSplitter(maxLineBytes);
    const reportOnce = reporterFor(options);
    let line = 0;

    for await (const chunk of lineChunks(reply, maxBytes)) {
      for (const bytes of splitter.push(chunk)) {
        let verdict = judgeLine(bytes, charset, { status, url, redirected, line: ++line });
        if (verdict instanceof Promise) verdict = await verdict;
        if (!verdict) continue;
        if (verdict.error) {
          reportOnce(verdict.error);
          if (!onInvalid) throw verdict.error;
          await onInvalid(verdict.error);
        } else {
          yield verdict.value as Decoded<S>;
        }
      }
    }
  };

  /** A blank line has no verdict. */
  function judgeLine(
    bytes: Line,
    charset: string | undefined,
    origin: Origin,
  ): Verdict | Promise<Verdict> | undefined {
    if (bytes === TOO_LONG) return { error: tooLarge(origin, 'maxLineBytes', maxLineBytes) };
    const text = toText(bytes, charset, origin);
    if (typeof text !== 'string') return { error: text };
    return isBlank(text) ? undefined : judge(codec, { text }, origin, options.json);
  }
}

/** Reports the first failure of each kind, so that a million drifted lines are one event. */
function reporterFor({
  onFailure,
}: DecodeOptions): (error: ResponseDecodeError | BodyError) => void {
  const reported = new Set<string>();
  return (error) => {
    const kind = kindOf(error);
    if (kind === 'too_large' || reported.has(kind) || reported.size >= MOST_REPORTS) return;
    reported.add(kind);
    report(error, onFailure);
  };
}
