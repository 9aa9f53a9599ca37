// The grammar of a field's name: `items[0].name`, `items.0.name` and `tags[]`.

/** How many keys a name may have. */
export const MOST_LEVELS = 100;

const enum Code {
  Dot = 46,
  Open = 91,
}

function isBoundary(name: string, at: number): boolean {
  const code = name.charCodeAt(at);
  return at === name.length || code === Code.Dot || code === Code.Open;
}

export function isNested(key: string): boolean {
  return key.includes('.') || key.includes('[');
}

/** How many keys a name has, counting no further than the limit. */
export function countLevels(name: string): number {
  let levels = 1;
  for (let at = 1; at < name.length && levels <= MOST_LEVELS; at++)
    if (isBoundary(name, at) && !isListMark(name, at)) levels++;
  return levels;
}

/** Whether all that is left of a name is the `[]` that marks a list. */
export function isListMark(name: string, at: number): boolean {
  return at > 0 && at + 2 === name.length && name.endsWith('[]');
}

/**
 * The key that a name has from `at`, and where the next begins. One of the declared `compoundKeys`
 * wins over nesting, and a malformed rest is one key.
 */
export function nextKey(
  name: string,
  at: number,
  compoundKeys: readonly string[],
): [key: string, end: number] {
  const start = at > 0 && name.charCodeAt(at) === Code.Dot ? at + 1 : at;
  for (const key of compoundKeys)
    if (name.startsWith(key, start) && isBoundary(name, start + key.length))
      return [key, start + key.length];
  if (name.charCodeAt(at) === Code.Open) {
    const end = name.indexOf(']', at) + 1;
    return end > 0 && isBoundary(name, end)
      ? [name.slice(at + 1, end - 1), end]
      : [name.slice(at), name.length];
  }
  // The first key of `.env` is all of it.
  let end = at === 0 ? Math.min(1, name.length) : start;
  while (!isBoundary(name, end)) end++;
  return [name.slice(start, end), end];
}

export function isIndex(key: string): boolean {
  return /^(?:0|[1-9][0-9]*)$/.test(key);
}

/** Indexes are compared as text, since one may have more digits than a number holds. */
export function compareIndexes(a: string, b: string): number {
  return a.length - b.length || (a < b ? -1 : 1);
}
