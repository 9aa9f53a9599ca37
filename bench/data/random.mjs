/** Seeded choices, so that every process and every run sees the same data. */
export function createRandom(seed) {
  let state = seed;
  const below = (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor((state / 2_147_483_647) * limit);
  };
  const pick = (items) => items[below(items.length)];
  return { below, pick };
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
