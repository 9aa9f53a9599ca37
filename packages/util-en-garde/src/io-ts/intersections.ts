import { nodesOf } from '../builders/unions.js';
import { isObject, type Properties, read, write } from '../engine/properties.js';
import { intersectionShape } from '../engine/rules/intersections.js';
import type { Part } from '../engine/shape.js';
import type { Rebuilder } from './rebuilder.js';

export const rebuildIntersection: Rebuilder = ({ types }) => ({
  ...intersectionShape(nodesOf(types)),
  merge: mergeShallowly,
});

/** As io-ts merges: key by key the last change wins, and without objects the last member does. */
export function mergeShallowly(input: unknown, parts: readonly Part[]): unknown {
  if (!parts.some(({ value }) => isObject(value))) return parts.at(-1)!.value;
  const base = isObject(input) ? input : undefined;
  const merged: Properties = {};
  for (const part of parts) {
    const result = part.value as Properties;
    for (const key in result) {
      if (!base || !Object.hasOwn(merged, key) || !Object.is(result[key], read(base, key)))
        write(merged, key, result[key]);
    }
  }
  return merged;
}
