// Combines what the members of an intersection made of one value.
import { isMap, isSet } from '../../issues/collections.js';
import { Trait } from '../node.js';
import { copyHidden, isObject, isPlain, type Properties, read, write } from '../properties.js';
import type { Run } from '../run.js';
import { keyOf, nameOf } from './key-table.js';
import { containersOf, fieldsIn, nodesAt } from './lookup.js';
import type { Part } from '../shape.js';

/** A Set or a Map as the list or the object that `model` is, so that the two can be compared. */
function opened(value: unknown, model: unknown): unknown {
  if (isSet(value)) return [...value];
  return !isMap(value) ? value : isMap(model) ? [...value.values()] : Object.fromEntries(value);
}

/**
 * A change wins over no change, and the last of two changes wins, at every depth.
 * A key stays when any member that looked there kept it.
 */
export function merge(input: unknown, parts: readonly Part[], run: Run): unknown {
  const changed = parts.filter(({ value }) => !Object.is(value, input));
  if (changed.length === 0) return input;
  const last = changed.at(-1)!.value;
  if (parts.every(({ value }) => Object.is(value, last))) return last;
  const model = isMap(input) ? last : input;
  const source = opened(input, model);
  const results = parts.map(({ value, nodes }) => ({
    value: value === input ? source : opened(value, model),
    nodes,
  }));
  const isMergeable = ({ value }: Part): boolean =>
    value === source ||
    (Array.isArray(source)
      ? Array.isArray(value) && value.length === source.length
      : isObject(value) && isPlain(value));
  if (!results.every(isMergeable)) return last;

  const merged = mergeEntries(input, source, results, run);
  if (isSet(last)) return new Set(Object.values(merged));
  if (!isMap(last)) return isCopyOf(input, merged) ? input : merged;
  if (!isMap(input)) return new Map([...last.keys()].map((key) => [key, merged[key as string]]));
  const keyLists = parts.map(({ value }) => ({
    value: [...(value as typeof last).keys()],
    nodes: [],
  }));
  const keys = merge([...input.keys()], keyLists, run) as unknown[];
  return new Map(keys.map((key, index) => [key, merged[index]]));
}

/** One member may keep the very keys that another strips. */
function isCopyOf(input: unknown, merged: Properties): boolean {
  const keys = Object.keys(merged);
  return (
    (Array.isArray(input) || (isObject(input) && isPlain(input))) &&
    keys.length === Object.keys(input).length &&
    keys.every(
      (key) => Object.hasOwn(input, key) && Object.is(merged[key], read(input as Properties, key)),
    )
  );
}

function mergeEntries(input: unknown, source: any, parts: readonly Part[], run: Run): Properties {
  const { direction } = run;
  const containers = parts.map(({ nodes }) => containersOf(input, nodes, run));
  const renamed = fieldsIn(containers.flat()).filter(({ key, wireKey }) => key !== wireKey);
  const byName = new Map<string, Part[]>();
  parts.forEach(({ value }, index) => {
    if (typeof value !== 'object' || value === null) return;
    const names = fieldsIn(containers[index]).map((field) => nameOf(field, direction));
    const entries = copyHidden(
      { ...value },
      value as Properties,
      names.map((name) => ({ key: name, name })),
    );
    for (const name of Object.keys(entries)) {
      const part = { value: entries[name], nodes: nodesAt(containers[index], name, direction) };
      // Where a member renames a key, what the others hand on under either name is stale.
      const isStale = renamed.some(({ key, wireKey }) => name === key || name === wireKey);
      if (isStale && !names.includes(name)) continue;
      if (!byName.get(name)?.push(part)) byName.set(name, [part]);
    }
  });

  const result = (Array.isArray(source) ? source.slice() : {}) as Properties;
  for (const [name, found] of byName) {
    const field = renamed.find((other) => nameOf(other, direction) === name);
    const before = read(Object(source), field ? keyOf(field, direction) : name);
    const involved = found.filter(
      ({ value, nodes }) => nodes.length > 0 || !Object.is(value, before),
    );
    const merged = merge(before, involved, run);
    // Leaving out a `null` is a change too.
    const erases = ({ value }: Part, index: number): boolean =>
      read(Object(value), name) === undefined &&
      nodesAt(containers[index], name, direction).some(({ traits }) => traits & Trait.Erases);
    if (merged !== null || !parts.some(erases)) write(result, name, merged);
  }
  return result;
}
