import type { Numbering } from './numbering.js';

/** An object that is being numbered. A part is another such, or the number that it already has. */
export interface Vertex {
  readonly label: string;
  readonly isOrdered: boolean;
  readonly parts: (Vertex | number)[];
  id: number | undefined;
}

export function idOf(part: Vertex | number): number | undefined {
  return typeof part === 'number' ? part : part.id;
}

function groupBy(vertices: Iterable<Vertex>, keyOf: (vertex: Vertex) => number): Vertex[][] {
  const groups = new Map<number, Vertex[]>();
  for (const vertex of vertices) {
    const key = keyOf(vertex);
    if (!groups.get(key)?.push(vertex)) groups.set(key, [vertex]);
  }
  return [...groups.values()];
}

/**
 * Numbers the objects that lead to a cycle, whose parts cannot be numbered first. They all start
 * as equal, and a group splits whenever its members' parts turn out to differ.
 */
export function numberCycles(vertices: readonly Vertex[], numbering: Numbering): void {
  const holders = new Map<Vertex | number, Vertex[]>(vertices.map((vertex) => [vertex, []]));
  for (const vertex of vertices) for (const part of vertex.parts) holders.get(part)?.push(vertex);

  const sizes = new Map<number, number>();
  const renumber = (group: readonly Vertex[]): void => {
    const id = numbering.fresh();
    sizes.set(id, group.length);
    for (const vertex of group) vertex.id = id;
  };
  const signatureOf = ({ label, parts, isOrdered }: Vertex): number =>
    numbering.ofParts(label, parts.map(idOf) as number[], isOrdered);

  /** Takes the members of one group whose parts have changed, and gives those that must leave. */
  const split = (changed: Vertex[]): Vertex[][] => {
    const id = changed[0].id!;
    const leaving = groupBy(changed, signatureOf).sort((a, b) => a.length - b.length);
    // Some must keep the number. If it is the most, the fewest holders are looked at again.
    sizes.set(id, sizes.get(id)! - changed.length || leaving.pop()!.length);
    return leaving;
  };

  renumber(vertices);
  for (let changed = new Set(vertices); changed.size > 0;) {
    const leaving = groupBy(changed, (vertex) => vertex.id!).flatMap(split);
    leaving.forEach(renumber);
    changed = new Set(leaving.flat().flatMap((vertex) => holders.get(vertex)!));
  }
}
