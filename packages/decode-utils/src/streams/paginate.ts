import { eg } from 'util-en-garde';
import { requireFunction } from '../arguments.js';
import { resultOf } from '../envelope/result-of.js';
import { type DecodeOptions, requireOptions } from '../options.js';
import { decodeBody, refuseStatus } from '../pipeline.js';
import { isOk, toReply } from '../replies/reply.js';
import type { HttpResponse } from '../replies/types.js';
import { type Decoded, type Schema, toCodec } from '../schema.js';
import { type PageQuery, Pager } from './pager.js';

/**
 * The items of a Cloudflare v4 list, by cursor or by page number, as its `result_info` says.
 * A page is fetched only when its first item is wanted. `fetchPage` must send its `query` on.
 *
 * @example
 * import axios from 'axios';
 * const zones = paginate(Zone, (query) => axios.get('/zones', { params: query }));
 * for await (const zone of zones) console.log(zone.name);
 */
export function paginate<S extends Schema>(
  itemCodec: S,
  fetchPage: (query: PageQuery) => HttpResponse | PromiseLike<HttpResponse>,
  options: DecodeOptions = {},
): AsyncIterableIterator<Decoded<S>> {
  const List = resultOf(eg.array(toCodec(itemCodec)).nullable);
  requireFunction('fetchPage', fetchPage);
  requireOptions(options);

  async function* items(): AsyncGenerator<Decoded<S>> {
    const pager = new Pager();
    let query: PageQuery | undefined = {};
    while (query) {
      // A copy, since a caller may add parameters to it.
      const reply = toReply(await fetchPage({ ...query }));
      if (!isOk(reply)) await refuseStatus(reply, true, options);
      const { value, content } = await decodeBody(reply, List, options);
      const result: Decoded<S>[] = value.result ?? [];
      // Before the items, so that those of a repeated page are not given twice.
      query = pager.next(query, {
        origin: reply,
        content,
        info: value.result_info,
        size: result.length,
      });
      yield* result;
    }
  }
  return items();
}
