import type * as t from 'io-ts';
import { encode } from '../codec/results.js';
import { layoutOf } from './layout.js';
import { fieldsOnWire } from './root.js';
import { cannotWrite, writeFields } from './writer.js';

declare global {
  // Lets our declarations compile in a project that has neither the DOM's types nor Node's.
  interface URLSearchParams {}
}

/**
 * Writes a value as a query that `fromStrings(codec)` reads back. Only declared keys are written.
 * An empty string, an empty list and `null` write nothing.
 *
 * @example
 * const Search = eg.object({ page: eg.int, tags: eg.array(eg.string) });
 * toSearchParams(Search, { page: 2, tags: ['a', 'b'] }).toString(); // 'page=2&tags=a&tags=b'
 */
export function toSearchParams<C extends t.Any>(codec: C, value: C['_A']): URLSearchParams {
  const node = fieldsOnWire(codec);
  const params = new URLSearchParams();
  writeFields(encode(node, value), layoutOf(node), (name, text, path) => {
    if (typeof text !== 'string') cannotWrite(path, 'a query cannot carry a file');
    // `URLSearchParams` would put U+FFFD in its place.
    if (/\p{Surrogate}/u.test(`${name}=${text}`))
      cannotWrite(path, 'it holds half a surrogate pair');
    params.append(name, text);
  });
  return params;
}
