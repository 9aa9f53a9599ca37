import { isMap } from '../issues/collections.js';
import { inspect } from './analysis.js';
import type { Node } from './node.js';
import type { Direction } from './run.js';
import { copyHidden, isObject, type Properties, read, write } from './properties.js';
import { childrenOf, type Shape } from './shape.js';

/** What one member of an intersection made of a value, and the nodes that it used on it. */
export interface Part {
  value: unknown;
  readonly nodes: readonly Node[];
}

/** The containers that the nodes consist of, behind wrappers, unions and intersections. */
function containers(nodes: readonly Node[], direction: Direction): Shape[] {
  return nodes.flatMap(
    (node) =>
      inspect(node, direction, ({ shape }) =>
        'members' in shape ? containers(shape.members, direction) : [shape],
      ) ?? [],
  );
}

function nodesAt(shapes: readonly Shape[], key: string): readonly Node[] {
  const nodes = shapes.flatMap((shape) => {
    if (shape.type !== 'object') return 'item' in shape ? [shape.item] : childrenOf(shape);
    return shape.fields.filter((field) => field.key === key).map(({ node }) => node);
  });
  return [...new Set(nodes)];
}

function isPlain(value: unknown): boolean {
  return isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
}

/**
 * Combines the members' results at every depth. A change wins over no change, and
 * the last of two changes wins. A key stays when any member that looked there kept it.
 */
export function merge(input: unknown, parts: readonly Part[], direction: Direction): unknown {
  const changed = parts.filter(({ value }) => !Object.is(value, input));
  if (changed.length === 0) return input;
  if (isMap(input) && parts.every(({ value }) => isMap(value) && value.size === input.size)) {
    const listed = parts.map(({ value, nodes }) => ({
      value: [...(value as Map<unknown, unknown>)],
      nodes,
    }));
    return new Map(merge([...input], listed, direction) as [unknown, unknown][]);
  }
  const isList = Array.isArray(input);
  const isMergeable = ({ value }: Part): boolean =>
    isList ? Array.isArray(value) && value.length === input.length : isPlain(value);
  if (parts.length === 1 || !changed.every(isMergeable)) return changed.at(-1)!.value;

  const byKey = new Map<string, Part[]>();
  for (const { value, nodes } of parts) {
    if (typeof value !== 'object' || value === null) continue;
    const shapes = containers(nodes, direction);
    const declared = shapes.flatMap((shape) => ('fields' in shape ? shape.fields : []));
    const entries = copyHidden(
      { ...value },
      value as Properties,
      declared.map(({ key }) => key),
    );
    for (const key of Object.keys(entries)) {
      byKey.set(key, [
        ...(byKey.get(key) ?? []),
        { value: entries[key], nodes: nodesAt(shapes, key) },
      ]);
    }
  }

  const result = (isList ? input.slice() : {}) as Properties;
  for (const [key, found] of byKey) {
    const before = read(Object(input), key);
    const involved = found.filter(({ value, nodes }) => nodes.length > 0 || value !== before);
    write(result, key, merge(before, involved, direction));
  }
  return result;
}
