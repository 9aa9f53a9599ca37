// None of these recurses, since a chain of references may be thousands long.

type Edges<T> = (from: T) => readonly T[];

export function reachable<T>(roots: Iterable<T>, edges: Edges<T>): Set<T> {
  const found = new Set(roots);
  for (const item of found) for (const next of edges(item)) found.add(next);
  return found;
}

/** The items that are a source, or from which edges lead to one. */
export function leadingTo<T>(
  items: Iterable<T>,
  isSource: (item: T) => boolean,
  edges: Edges<T>,
): Set<T> {
  const sources = [...items].filter(isSource);
  const parents = new Map<T, T[]>();
  for (const item of sources.length > 0 ? items : []) {
    for (const child of edges(item)) {
      if (!parents.get(child)?.push(item)) parents.set(child, [item]);
    }
  }
  return reachable(sources, (item) => parents.get(item) ?? []);
}

export interface Ordering<T> {
  /** Each item comes after those that it leads to, unless they also lead to it. */
  readonly order: readonly T[];
  readonly cyclic: ReadonlySet<T>;
}

/** Tarjan's strongly connected components. */
export function orderOf<T>(roots: Iterable<T>, edges: Edges<T>): Ordering<T> {
  const order: T[] = [];
  const cyclic = new Set<T>();
  const open: T[] = [];
  // An item's position in `open`, or Infinity once it is ordered.
  const positions = new Map<T, number>();
  const frames: { item: T; next: readonly T[]; done: number; lowest: number }[] = [];

  function enter(item: T): void {
    positions.set(item, open.length);
    frames.push({ item, next: edges(item), done: 0, lowest: open.push(item) - 1 });
  }

  for (const root of roots) {
    if (!positions.has(root)) enter(root);
    while (frames.length > 0) {
      const frame = frames.at(-1)!;
      if (frame.done < frame.next.length) {
        const child = frame.next[frame.done++];
        const position = positions.get(child);
        if (position === undefined) enter(child);
        else frame.lowest = Math.min(frame.lowest, position);
        continue;
      }
      frames.pop();
      const parent = frames.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, frame.lowest);
      if (frame.lowest < positions.get(frame.item)!) continue;
      const component = open.splice(frame.lowest).reverse();
      for (const item of component) {
        positions.set(item, Infinity);
        order.push(item);
        if (component.length > 1 || frame.next.includes(item)) cyclic.add(item);
      }
    }
  }
  return { order, cyclic };
}
