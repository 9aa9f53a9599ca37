import { idOf, numberCycles, type Vertex } from './cycles.js';
import { Numbering } from './numbering.js';
import { contentOf, Identity } from './parts.js';

/**
 * A number for each value, the same for those of equal content. Each object is read once,
 * however many hold it, and is numbered after its parts, so no two are ever compared.
 */
export function contentIds(values: readonly unknown[]): number[] {
  const numbering = new Numbering();
  const visited = new Map<object, Vertex>();
  const cyclic: Vertex[] = [];
  // A stack of its own, since `eg.unknown` lets through values of any depth.
  const open: { vertex: Vertex; parts: readonly unknown[] }[] = [];

  function enter(value: unknown): Vertex | number {
    if (typeof value !== 'object' || value === null) return numbering.ofAtom(value);
    if (value instanceof Identity) return numbering.ofAtom(value.value);
    const known = visited.get(value);
    if (known) return known.id ?? known;
    const content = contentOf(value);
    if (!content) return numbering.ofAtom(value);
    const { label, isOrdered, parts } = content;
    const vertex: Vertex = { label, isOrdered, parts: [], id: undefined };
    visited.set(value, vertex);
    open.push({ vertex, parts });
    return vertex;
  }

  function leave(vertex: Vertex): void {
    const ids = vertex.parts.map(idOf);
    if (ids.includes(undefined)) cyclic.push(vertex);
    else vertex.id = numbering.ofParts(vertex.label, ids as number[], vertex.isOrdered);
  }

  const roots = Array.from(values, (value) => {
    const root = enter(value);
    while (open.length > 0) {
      const { vertex, parts } = open[open.length - 1];
      if (vertex.parts.length < parts.length) vertex.parts.push(enter(parts[vertex.parts.length]));
      else leave(open.pop()!.vertex);
    }
    return root;
  });
  if (cyclic.length > 0) numberCycles(cyclic, numbering);
  return roots.map(idOf) as number[];
}
