import type * as t from 'io-ts';
import { build, Codec } from '../codec/codec.js';
import { fieldsOnWire, rootShape } from './root.js';

// What these add has to run inside the reading, where the submitted indexes are still known.
const INNER_METHODS = [
  'check',
  'checkAsync',
  'checkFields',
  'refine',
  'normalize',
  'pipe',
  'withMessage',
  'mapMessages',
  'withLimits',
  'describe',
  'meta',
];

/**
 * A codec with the same decoded type that reads FormData, URLSearchParams, a query string or a
 * record of strings, such as `process.env`. Only declared keys are read, and an empty value is
 * absent. It throws a TypeError for a codec that text cannot carry.
 *
 * @example
 * const Search = eg.object({ page: eg.int.withDefault(1), tags: eg.array(eg.string) });
 * fromStrings(Search).assertDecode('?page=2&tags=a'); // { page: 2, tags: ['a'] }
 */
export function fromStrings<C extends t.Any>(
  codec: C,
): Codec<t.Type<C['_A'], Record<string, string | string[]>>> {
  const reading = build(rootShape(fieldsOnWire(codec)), () => codec.name);
  for (const name of INNER_METHODS) {
    const value = (...args: unknown[]): unknown => {
      const inner: any = codec instanceof Codec ? codec : new Codec(codec);
      return fromStrings(inner[name](...args));
    };
    Object.defineProperty(reading, name, { value, writable: true, configurable: true });
  }
  return reading;
}
