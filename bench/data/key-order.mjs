function sortKeys(_key, value) {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** JSON texts, every second one with its keys sorted, as many serialisers write them. */
export const inMixedKeyOrder = (values) =>
  values.map((value, index) => JSON.stringify(value, index % 2 ? sortKeys : undefined));
