import { eg } from 'util-en-garde';
import { requireFunction, requireText } from '../arguments.js';
import { resultOf } from '../envelope/result-of.js';
import { ResponseDecodeError } from '../errors/response-decode-error.js';
import { type DecodeOptions, requireOptions } from '../options.js';
import { fail, readBody, refuseStatus } from '../pipeline.js';
import { isOk } from '../replies/reply.js';
import type { ClientResponse } from '../replies/types.js';
import { type Decoded, requireSchema, type Schema } from '../schemas/schema.js';
import { type PageDecoder, pageDecoder } from './page-decoder.js';
import { factsOf, type PageFacts } from './page-facts.js';
import { Pager } from './pager.js';
import { readPages } from './read-pages.js';
import type { PageQuery } from './turn.js';

/**
 * The options of `paginate`. `maxBytes` is for each page.
 *
 * @example
 * const options: PaginateOptions = { items: 'buckets', by: 'cursor' };
 */
export interface PaginateOptions extends DecodeOptions {
  /** The key inside `result` that holds the list. `items` and `instances` are found without it. */
  readonly items?: string | undefined;
  /** How the list is paged, for a reply that does not show it. */
  readonly by?: 'page' | 'cursor' | undefined;
}

/**
 * The items of a Cloudflare v4 list, by cursor, token or page number, as its `result_info` says.
 * A page is fetched only when its first item is wanted. `fetchPage` must send its `query` on.
 *
 * @example
 * import axios from 'axios';
 * const zones = paginate(Zone, (query) => axios.get('/zones', { params: query }));
 * for await (const zone of zones) console.log(zone.name);
 */
export function paginate<S extends Schema>(
  itemCodec: S,
  fetchPage: (query: PageQuery) => ClientResponse | PromiseLike<ClientResponse>,
  options: PaginateOptions = {},
): AsyncIterableIterator<Decoded<S>> {
  const { items, by } = options;
  requireSchema(itemCodec);
  requireFunction('fetchPage', fetchPage);
  requireOptions(options);
  requireText('items', items);
  if (by !== undefined && by !== 'page' && by !== 'cursor') {
    throw new TypeError("Expected by to be 'page' or 'cursor'");
  }

  // Kept, since a codec gets faster with use.
  const decoders = new Map<string, PageDecoder>();
  function decoderFor(facts: PageFacts): PageDecoder {
    const form = JSON.stringify([facts.key, facts.mayLackKey]);
    if (!decoders.has(form)) decoders.set(form, envelopeDecoder(itemCodec, facts, options));
    return decoders.get(form)!;
  }

  return readPages(async function* (receive) {
    const pager = new Pager(by);
    let query: PageQuery | undefined = {};
    while (query) {
      // A copy, since a caller may add parameters to it.
      const reply = await receive(fetchPage({ ...query }));
      if (!isOk(reply)) await refuseStatus(reply, true, options);
      const content = await readBody(reply, options);
      const facts = factsOf(content, items);
      const list = await decoderFor(facts)(content, reply);
      const turn = pager.turn(query, { ...facts, origin: reply, size: list.length });
      if (!turn.isRepeat) yield list;
      if (turn.error instanceof ResponseDecodeError) fail(turn.error, options);
      if (turn.error) throw turn.error;
      query = turn.next;
    }
  });
}

function envelopeDecoder(
  item: Schema,
  { key, mayLackKey }: PageFacts,
  options: DecodeOptions,
): PageDecoder {
  if (key === undefined) {
    return pageDecoder(item, ['result'], (list) => resultOf(list.nullable), options);
  }
  return pageDecoder(
    item,
    ['result', key],
    (list) => resultOf(eg.object({ [key]: mayLackKey ? list.nullish : list.nullable }).nullable),
    options,
  );
}
