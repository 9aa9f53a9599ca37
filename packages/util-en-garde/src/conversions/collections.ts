import type * as t from 'io-ts';
import { array } from '../builders/arrays.js';
import { string } from '../builders/primitives.js';
import { map, record, set } from '../builders/records.js';
import { withKeywords } from '../checks/keywords.js';
import type { Codec } from '../codec/codec.js';
import type { Problem } from '../issues/problem.js';
import { kindName } from '../issues/text.js';
import { builtIn } from './built-in.js';

/**
 * A `Map` from the entries of an object. Any string is a key, `__proto__` included.
 *
 * @example
 * mapFromObject(eg.number).assertDecode({ apples: 3 }); // new Map([['apples', 3]])
 */
export function mapFromObject<C extends t.Mixed>(
  value: C,
  name?: string,
): Codec<t.Type<Map<string, C['_A']>, Record<string, C['_O']>>> {
  return builtIn(name, record(string, value), map(string, value), {
    decode(object, fail) {
      // A Map or a Headers has no keys of its own, so all its entries would be lost.
      const kind = kindName(object);
      return kind === 'object'
        ? new Map(Object.entries(object))
        : fail(`expected a plain object, received ${kind}`);
    },
    encode: Object.fromEntries,
    keepsSize: true,
  });
}

function findRepeats(items: readonly unknown[]): Problem[] | undefined {
  const seen = new Set<unknown>();
  let problems: Problem[] | undefined;
  items.forEach((item, index) => {
    if (seen.size < seen.add(item).size) return;
    (problems ??= []).push({ code: 'custom', message: 'repeats an earlier item', path: [index] });
  });
  return problems;
}

/**
 * A `Set` from an array. An item that the Set would drop as a repeat is an issue at its index.
 *
 * @example
 * setFromArray(eg.string).assertDecode(['a', 'b']); // new Set(['a', 'b'])
 */
export function setFromArray<C extends t.Mixed>(
  item: C,
  name?: string,
): Codec<t.Type<Set<C['_A']>, C['_O'][]>> {
  const distinct = array(item).check(withKeywords(findRepeats, { uniqueItems: true }));
  return builtIn(name, distinct, set(item), {
    decode: (items) => new Set(items),
    encode: (items) => [...items],
    keepsSize: true,
  });
}
