import type * as t from 'io-ts';
import { string } from '../builders/primitives.js';
import type { Codec } from '../codec/codec.js';
import { builtIn } from './built-in.js';
import { viewCodec } from './views.js';

// Before padding, only these characters leave no bits over. With a length that is a multiple
// of four, this is RFC 4648's base64. A repeated group would overflow the stack on long text.
const BASE64 = /^[A-Za-z0-9+/]*(?:[AQgw]==|[AEIMQUYcgkosw048]=)?$/;

function readBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** How many bytes to pass as the arguments of one call. */
const CHUNK = 8192;

function writeBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    binary += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + CHUNK));
  }
  return btoa(binary);
}

/**
 * A `Uint8Array` from padded base64 (RFC 4648, section 4). It refuses white space
 * and the URL-safe alphabet. It encodes a Node `Buffer` too.
 *
 * @example
 * BytesFromBase64.assertDecode('aGk='); // new Uint8Array([104, 105])
 */
export const BytesFromBase64: Codec<t.Type<Uint8Array, string>> = /* @__PURE__ */ builtIn(
  'BytesFromBase64',
  string,
  /* @__PURE__ */ viewCodec<Uint8Array>('Uint8Array'),
  {
    decode: (text, fail) =>
      text.length % 4 === 0 && BASE64.test(text)
        ? readBase64(text)
        : fail('must be base64, in the standard alphabet and with its padding'),
    encode: writeBase64,
    keywords: { contentEncoding: 'base64', pattern: BASE64 },
  },
);
