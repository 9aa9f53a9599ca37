import { type Layout, OPEN } from './layout.js';
import { isListMark, nextKey } from './names.js';

/** Where a name leads from one layout. */
export interface Route {
  readonly keys: readonly string[];
  /** The layout at its end, or `undefined` if nothing reads the key that comes after `keys`. */
  readonly layout: Layout | undefined;
  /** Whether the name ends in `[]`. */
  readonly isList: boolean;
}

/** With `isOneKey`, the name is not searched for nesting. */
export function findRoute(name: string, start: Layout, isOneKey = false): Route {
  const keys: string[] = [];
  let layout = start;
  let at = 0;
  do {
    const [key, end] = isOneKey ? [name, name.length] : nextKey(name, at, layout.compoundKeys);
    const inner = layout.at(key) ?? (layout.ignoresOthers ? undefined : OPEN);
    if (!inner) return { keys, layout: undefined, isList: false };
    keys.push(layout.asDeclared(key));
    layout = inner;
    at = end;
  } while (at < name.length && !isListMark(name, at));
  return { keys, layout, isList: at < name.length };
}

const MOST_REMEMBERED = 500;
const LONGEST_REMEMBERED = 100;

/** A form sends the same names again and again, so the first few hundred are taken apart once. */
export function routeOf(name: string, start: Layout): Route {
  const { routes } = start;
  const known = routes.get(name) as Route | undefined;
  if (known) return known;
  const route = findRoute(name, start);
  if (!route.layout || name.length > LONGEST_REMEMBERED || routes.size >= MOST_REMEMBERED)
    return route;
  // V8 may have the name as a slice of the whole submission, which must not be kept.
  const copy = name.split('').join('');
  routes.set(copy, findRoute(copy, start));
  return route;
}
