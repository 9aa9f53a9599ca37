import { requireLimit, requireText } from '../../arguments.js';
import type { ClientResponse } from '../../replies/types.js';
import { type Decoded, isSchema, requireSchema, type Schema } from '../../schemas/schema.js';
import { DEFAULT_MAX_LINE_BYTES } from '../line-splitter.js';
import type { DecodeLinesOptions } from '../lines/decode-lines.js';
import { readParts } from '../read-parts.js';
import { eventReader, type EventSettings } from './event-reader.js';

/**
 * The options of `decodeEvents`. `maxLineBytes` also limits an event whose data has several lines.
 *
 * @example
 * const options: DecodeEventsOptions = { end: '[DONE]' };
 */
export interface DecodeEventsOptions extends DecodeLinesOptions {
  /** The data that ends the stream, such as `[DONE]`. Closing before it is then `cut_off`. */
  readonly end?: string | undefined;
}

/** One `{ event, data, id }` for each listed name. */
type ByName<Schemas> = {
  [Name in keyof Schemas]-?: {
    event: `${Name & (string | number)}`;
    data: Schemas[Name] extends Schema ? Decoded<Schemas[Name]> : never;
    id: string;
  };
}[keyof Schemas];

/**
 * Makes a function from a `text/event-stream` response to its events, each with its JSON `data`
 * decoded. `event` is `message` by default, and `id` is the last that was sent, or else empty.
 *
 * @example
 * const Chunk = eg.object({ text: eg.string });
 * const events = await fetch(url).then(decodeEvents(Chunk, { end: '[DONE]' }));
 * for await (const { data } of events) console.log(data.text);
 */
export function decodeEvents<S extends Schema>(
  codec: S,
  options?: DecodeEventsOptions,
): (
  response: ClientResponse,
) => AsyncIterableIterator<{ event: string; data: Decoded<S>; id: string }>;
/**
 * With a codec for each event name, testing `event` narrows `data`. Other events are skipped.
 *
 * @example
 * const read = decodeEvents({ delta: eg.string, usage: eg.object({ tokens: eg.int }) });
 * for await (const { event, data } of await fetch(url).then(read)) {
 *   console.log(event === 'delta' ? data : data.tokens);
 * }
 */
export function decodeEvents<Schemas extends { readonly [Name in keyof Schemas]: Schema }>(
  codecs: Schemas,
  options?: DecodeEventsOptions,
): (response: ClientResponse) => AsyncIterableIterator<ByName<Schemas>>;
export function decodeEvents(
  codecs: unknown,
  options: DecodeEventsOptions = {},
): (response: ClientResponse) => AsyncIterableIterator<unknown> {
  const { end, maxLineBytes = DEFAULT_MAX_LINE_BYTES, json } = options;
  const settings = { schemaOf: lookUpIn(codecs), end, maxLineBytes, json };
  requireText('end', end);
  requireLimit('maxLineBytes', maxLineBytes);
  return readParts('decodeEvents', options, (reply, decoder) =>
    eventReader(reply, decoder, settings),
  );
}

function lookUpIn(codecs: unknown): EventSettings['schemaOf'] {
  if (isSchema(codecs)) return () => codecs;
  // A Map, so that an event named "constructor" finds nothing.
  const byName = new Map<string, Schema>(
    typeof codecs === 'object' ? Object.entries(codecs ?? {}) : [],
  );
  if (byName.size === 0 || Array.isArray(codecs)) requireSchema(codecs);
  byName.forEach(requireSchema);
  return (event) => byName.get(event);
}
