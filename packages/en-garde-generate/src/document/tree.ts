import { pointerTo } from './place.js';

const MAX_DEPTH = 500;
const MAX_GROWTH = 100;
const PLAIN_SIZE = 500_000;

/** What is left of a budget after counting every object in a value. Too deep a value spends it. */
function spend(value: unknown, budget: number, depth: number): number {
  if (typeof value !== 'object' || value === null) return budget;
  if (depth > MAX_DEPTH) return -1;
  let left = budget - 1;
  for (const child of Object.values(value)) if (left >= 0) left = spend(child, left, depth + 1);
  return left;
}

/**
 * YAML's aliases and dereferencing tools make one object stand in many places. This refuses a
 * document that could not be written out: one inside itself, too deep, or mostly repeats.
 */
export function requireTree(document: unknown): void {
  // Remembering every object is slow, and needed only to say what is wrong.
  if (spend(document, PLAIN_SIZE, 0) >= 0) return;
  const sizes = new Map<object, number | 'open'>();
  const path: string[] = [];

  function sizeOf(value: object): number {
    const known = sizes.get(value);
    if (known === 'open') {
      const pointer = path.reduce(pointerTo, '#');
      throw new TypeError(`The document contains itself at ${pointer}. Write a cycle with $ref`);
    }
    if (known !== undefined) return known;
    if (path.length > MAX_DEPTH) {
      throw new RangeError(`The document is nested more than ${MAX_DEPTH} levels deep`);
    }
    sizes.set(value, 'open');
    let size = 1;
    for (const [key, child] of Object.entries(value)) {
      if (typeof child !== 'object' || child === null) continue;
      path.push(key);
      size += sizeOf(child);
      path.pop();
    }
    sizes.set(value, size);
    return size;
  }

  if (sizeOf(Object(document)) > MAX_GROWTH * sizes.size) {
    throw new RangeError(
      `The document's aliases make it over ${MAX_GROWTH} times as large. Share schemas with $ref`,
    );
  }
}
