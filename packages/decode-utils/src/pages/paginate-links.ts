import { eg } from 'util-en-garde';
import { requireFunction, requireText } from '../arguments.js';
import { type DecodeOptions, requireOptions } from '../options.js';
import { readBody, refuseStatus } from '../pipeline.js';
import { isOk } from '../replies/reply.js';
import type { ClientResponse } from '../replies/types.js';
import { type Decoded, requireSchema, type Schema } from '../schemas/schema.js';
import { LinkTrail, resolve } from './link-trail.js';
import { pageDecoder } from './page-decoder.js';
import { readPages } from './read-pages.js';

/**
 * The options of `paginateLinks`. `maxBytes` is for each page.
 *
 * @example
 * const options: PaginateLinksOptions = { items: 'workflow_runs' };
 */
export interface PaginateLinksOptions extends DecodeOptions {
  /** The key of the body that holds the list. By default the body is the list. */
  readonly items?: string | undefined;
}

/**
 * The items of a list that is paged by `Link: <…>; rel="next"`, as on GitHub and GitLab. A page is
 * fetched only when its first item is wanted, and never from another origin than `url`'s.
 *
 * @example
 * const Issue = eg.object({ title: eg.string });
 * const issues = paginateLinks(Issue, url, (page) => fetch(page));
 * for await (const issue of issues) console.log(issue.title);
 */
export function paginateLinks<S extends Schema>(
  itemCodec: S,
  url: string | { readonly href: string },
  fetchPage: (url: string) => ClientResponse | PromiseLike<ClientResponse>,
  options: PaginateLinksOptions = {},
): AsyncIterableIterator<Decoded<S>> {
  const { items } = options;
  requireSchema(itemCodec);
  const first = absolute(url);
  requireFunction('fetchPage', fetchPage);
  requireOptions(options);
  requireText('items', items);
  const decodePage =
    items === undefined
      ? pageDecoder(itemCodec, [], (list) => list, options)
      : pageDecoder(itemCodec, [items], (list) => eg.object({ [items]: list.nullable }), options);

  return readPages(async function* (receive) {
    const trail = new LinkTrail(first);
    for (let page: URL | undefined = first; page;) {
      const reply = await receive(fetchPage(page.href));
      if (!isOk(reply)) await refuseStatus(reply, false, options);
      const content = await readBody(reply, options);
      // GitHub answers so for some empty lists.
      if (reply.status !== 204) yield await decodePage(content, reply);
      // After the items, which a bad link does not spoil.
      page = trail.next(page, reply);
    }
  });
}

/** In a browser, a relative URL means what it does to fetch. */
function absolute(url: string | { readonly href: string }): URL {
  const text = typeof url === 'string' ? url : url?.href;
  const base = globalThis.document?.baseURI ?? pageAddress();
  const resolved = typeof text === 'string' ? resolve(text, base) : undefined;
  if (resolved) return resolved;
  throw new TypeError('Expected url to be an absolute URL, such as https://example.com/items');
}

function pageAddress(): string | undefined {
  try {
    return globalThis.location?.href;
  } catch {
    return undefined; // Deno 1 throws.
  }
}
