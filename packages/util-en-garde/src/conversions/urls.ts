import type * as t from 'io-ts';
import { guarded, string } from '../builders/primitives.js';
import { hasOverlongHost, parseUrl } from '../checks/grammars/url.js';
import type { Codec } from '../codec/codec.js';
import { Kind } from '../engine/kinds.js';
import { builtIn, cannotEncode } from './built-in.js';

declare global {
  // Lets our declarations compile in a project that has neither the DOM's types nor Node's.
  interface URL {}
}

/**
 * A `URL` from an absolute URL of any scheme, `javascript:` too. It encodes the normalised `href`.
 *
 * @example
 * URLFromString.assertDecode('https://example.com/a?b=1').pathname; // '/a'
 */
export const URLFromString: Codec<t.Type<URL, string>> = /* @__PURE__ */ builtIn<
  string,
  string,
  URL
>(
  'URLFromString',
  string,
  /* @__PURE__ */ guarded(Kind.Object, 'URL', (value) => value instanceof URL),
  {
    decode: (text, fail) => parseUrl(text) ?? fail('must be an absolute URL'),
    encode: ({ href }) =>
      hasOverlongHost(href) ? cannotEncode('a URL whose host has over 1000 characters') : href,
    keywords: { format: 'uri' },
  },
);
