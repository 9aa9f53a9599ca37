import { createRandom } from './random.mjs';

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

function sortKeys(_key, value) {
  if (!isObject(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** JSON texts, every second one with its keys sorted, as many serialisers write them. */
export const inMixedKeyOrder = (values) =>
  values.map((value, index) => JSON.stringify(value, index % 2 ? sortKeys : undefined));

/** JSON texts with the keys of every object shuffled, as from a language whose maps have no order. */
export function inRandomKeyOrder(values) {
  const random = createRandom(20_091_110);
  function shuffleKeys(_key, value) {
    if (!isObject(value)) return value;
    const shuffled = [];
    for (const entry of Object.entries(value)) {
      shuffled.splice(random.below(shuffled.length + 1), 0, entry);
    }
    return Object.fromEntries(shuffled);
  }
  return values.map((value) => JSON.stringify(value, shuffleKeys));
}
