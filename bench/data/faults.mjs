/**
 * Parses `text` and applies faults, each a `[path, value]` such as `['items.-1.id', 'x']`.
 * A negative index counts from the end, and `undefined` removes the key.
 */
export function damage(text, faults) {
  const root = JSON.parse(text);
  for (const [path, value] of faults) {
    const keys = path.split('.');
    const last = keys.pop();
    const parent = keys.reduce((at, key) => (Array.isArray(at) ? at.at(key) : at[key]), root);
    if (value === undefined) delete parent[last];
    else parent[last] = value;
  }
  return root;
}

/** A data set whose every input has two of the faults, which must all be wrong types. */
export const withTwoFaults = (data, faults) => ({
  name: `${data.name}-invalid`,
  schema: data.schema,
  faults,
  texts: () =>
    data.texts().map((text, index) => {
      const chosen = [index, index + 1].map((at) => faults[at % faults.length]);
      return JSON.stringify(damage(text, chosen));
    }),
});
