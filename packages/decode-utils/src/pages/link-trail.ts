import { BodyError } from '../errors/body-error.js';
import { LinkError } from '../errors/link-error.js';
import type { LiveReply } from '../replies/types.js';
import { loggableUrl } from '../replies/url.js';
import { parseLinks } from './link-header.js';

/** Works out the URL of each next page, and refuses one that is unsafe or goes in circles. */
export class LinkTrail {
  readonly #origin: string;
  readonly #seen = new Set<string>();

  constructor(first: URL) {
    this.#origin = originOf(first);
  }

  /** The URL after `asked`, whose answer was `reply`, or `undefined` at the end of the list. */
  next(asked: URL, reply: LiveReply): URL | undefined {
    const base = baseOf(asked, reply);
    this.#seen.add(withoutFragment(asked)).add(withoutFragment(base));
    const { links, unreadable } = parseLinks(reply.header('link') ?? '');
    const link = links.find(
      ({ relations, anchor = '' }) =>
        relations.includes('next') && resolve(anchor, base)?.href === withoutFragment(base),
    );
    if (!link && !/\brel\s*=[^;]*\bnext\b/i.test(unreadable)) return undefined;

    const url = link && resolve(link.target, base);
    if (!url) throw new LinkError(reply, 'cannot be read');
    if (originOf(url) !== this.#origin) {
      const what = `leads to another origin, ${loggableUrl(originOf(url))}`;
      throw new LinkError(reply, `${what}, which must not get your credentials`);
    }
    if (this.#seen.has(withoutFragment(url))) {
      throw new BodyError(reply, 'repeated_page', 'links to a next page that has been read');
    }
    return url;
  }
}

export function resolve(reference: string, base: URL | string | undefined): URL | undefined {
  try {
    return new URL(reference, base);
  } catch {
    return undefined;
  }
}

/**
 * References are relative to where a redirect led. A URL on another origin with no redirect is
 * that of the caller's own proxy.
 */
function baseOf(asked: URL, { href, redirected }: LiveReply): URL {
  const final = resolve(href, asked) ?? asked;
  return redirected || originOf(final) === originOf(asked) ? final : asked;
}

// Not `origin`, which is "null" for every unusual scheme and sees through `blob:`.
function originOf({ protocol, host }: URL): string {
  return `${protocol}//${host}`;
}

function withoutFragment({ href }: URL): string {
  return href.split('#')[0];
}
