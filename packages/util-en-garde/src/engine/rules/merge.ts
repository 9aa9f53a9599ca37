// Combines what the members of an intersection made of one value.
import { isMap, isSet } from '../../issues/collections.js';
import { hasTrait } from '../facts.js';
import { indexesOf, rememberRows } from '../memory.js';
import { Trait } from '../node.js';
import {
  copyHidden,
  isBareObject,
  isObject,
  isPlain,
  isPlainContainer,
  isSame,
  type Properties,
  read,
  write,
} from '../properties.js';
import type { Run } from '../run.js';
import { inputKey, outputKey } from './key-table.js';
import { containersOf, fieldsIn, nodesAt } from './lookup.js';
import type { Part, Shape } from '../shape.js';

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
  return (parts.length > 1 && mergeFlat(input, parts)) || mergeDeep(input, parts, run);
}

function mergeDeep(input: unknown, parts: readonly Part[], run: Run): unknown {
  let last = input;
  for (const { value } of parts) if (!Object.is(value, input)) last = value;
  if (parts.every(({ value }) => Object.is(value, last))) return last;
  const rows = Array.isArray(input) && mergeRows(input, parts, run);
  if (rows) return rows;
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
  if (!isMap(last)) return unlessCopy(input, merged);
  if (!isMap(input)) return new Map([...last.keys()].map((key) => [key, merged[key as string]]));
  const keyLists = parts.map(({ value }) => ({
    value: [...(value as typeof last).keys()],
    nodes: [],
  }));
  const keys = merge([...input.keys()], keyLists, run) as unknown[];
  return new Map(keys.map((key, index) => [key, merged[index]]));
}

/** Where members have left rows out, only those that all of them kept are merged. */
function mergeRows(input: unknown[], parts: readonly Part[], run: Run): unknown[] | undefined {
  if (!parts.some(({ value }) => indexesOf(value, input, run))) return undefined;
  const lists: Map<number, unknown>[] = [];
  for (const { value } of parts) {
    const indexes = indexesOf(value, input, run) ?? [...input.keys()];
    if (!Array.isArray(value) || value.length !== indexes.length) return undefined;
    lists.push(new Map(indexes.map((index, at) => [index, value[at]])));
  }
  const kept = [...input.keys()].filter((index) => lists.every((rows) => rows.has(index)));
  const cut = parts.map(({ nodes }, at) => ({
    nodes,
    value: kept.map((index) => lists[at].get(index)),
  }));
  const merged = mergeDeep(
    kept.map((index) => input[index]),
    cut,
    run,
  );
  return rememberRows(merged as unknown[], input, kept, run);
}

/** The usual case, in which no member left a key out or made a container, needs none of their nodes. */
function mergeFlat(input: any, parts: readonly Part[]): Properties | undefined {
  if (!isObject(input) || !isBareObject(input) || !listsAllKeys(input) || renames(parts))
    return undefined;
  let result: Properties | undefined;
  let isChanged = false;
  for (const { value } of parts) {
    if (value === input) continue;
    if (!isObject(value) || !isBareObject(value)) return undefined;
    for (const key in input) {
      const next = value[key];
      if (next === input[key] && next !== undefined) continue;
      if (next === undefined || !Object.hasOwn(value, key) || isOpenable(next)) return undefined;
      isChanged ||= !Object.is(next, input[key]);
    }
    if (!result) {
      result = value;
      continue;
    }
    result = { ...result };
    for (const key of Object.keys(value)) {
      if (Object.is(value[key], input[key]) && value[key] !== undefined) continue;
      if (isOpenable(value[key])) return undefined;
      if (value[key] !== undefined || !Object.hasOwn(result, key)) write(result, key, value[key]);
    }
  }
  return isChanged ? result : undefined;
}

function renames(parts: readonly Part[]): boolean {
  return parts.some(({ nodes }) => nodes.some((node) => hasTrait(node, Trait.Renames)));
}

/** One member may keep the very keys that another strips, and then the input comes back. */
function unlessCopy(input: any, merged: Properties): unknown {
  if (!isPlainContainer(input)) return merged;
  const keys = Object.keys(merged);
  const isKept = (key: string): boolean =>
    Object.is(merged[key], input[key]) && Object.hasOwn(input, key);
  return keys.every(isKept) && keys.length === Object.keys(input).length ? input : merged;
}

/** Whether merging may look inside a changed value. Any other replaces what was there. */
function isOpenable(value: unknown): boolean {
  return isPlainContainer(value) || (isObject(value) && 'entries' in value);
}

function mergeEntries(input: unknown, source: any, parts: readonly Part[], run: Run): Properties {
  const { direction } = run;
  // Finding these costs more than all the rest, and most entries need none.
  const containers: Shape[][] = [];
  const containersAt = (index: number): Shape[] =>
    (containers[index] ??= containersOf(input, parts[index].nodes, run));
  const namesAt = (index: number): string[] =>
    fieldsIn(containersAt(index)).map((field) => outputKey(field, direction));
  const renamed = renames(parts)
    ? fieldsIn(parts.flatMap((_, index) => containersAt(index))).filter(
        ({ key, wireKey }) => key !== wireKey,
      )
    : [];
  const inputAt = (name: string): unknown => {
    const field = renamed.find((other) => outputKey(other, direction) === name);
    return read(Object(source), field ? inputKey(field, direction) : name);
  };

  const lists = parts.map(({ value }: { value: any }, index): Properties => {
    if (typeof value !== 'object' || value === null) return {};
    if (renamed.length === 0 && (value !== input || showsAllKeys(value))) return value;
    const names = namesAt(index);
    const keys = names.map((name) => ({ key: name, name }));
    const entries = copyHidden({ ...value }, value, keys);
    // Where a member renames a key, what the others hand on under either name is stale.
    for (const { key, wireKey } of renamed)
      for (const name of [key, wireKey]) if (!names.includes(name)) delete entries[name];
    return entries;
  });

  const result = (Array.isArray(source) ? source.slice() : { ...lists[0] }) as Properties;
  let unsettled: Set<string> | undefined;
  for (const entries of lists) {
    for (const name of Object.keys(entries)) {
      const value = entries[name];
      const isThere = Object.hasOwn(result, name);
      if (isThere && typeof value !== 'object' && isSame(value, result[name])) continue;
      const isChanged = !Object.is(value, inputAt(name));
      if (isChanged || !isThere) write(result, name, value);
      if (isChanged && isOpenable(value)) (unsettled ??= new Set()).add(name);
      if (value === null && lists.some((other) => read(other, name) === undefined))
        (unsettled ??= new Set()).add(name);
    }
  }

  for (const name of unsettled ?? []) {
    const before = inputAt(name);
    const involved: Part[] = [];
    let isErased = false;
    lists.forEach((entries, index) => {
      const nodes = nodesAt(containersAt(index), name, direction);
      const value = read(entries, name);
      if (Object.hasOwn(entries, name) && (nodes.length > 0 || !Object.is(value, before)))
        involved.push({ value, nodes });
      isErased ||= value === undefined && nodes.some(({ traits }) => traits & Trait.Erases);
    });
    const merged = merge(before, involved, run);
    // Leaving out a `null` is a change too.
    if (merged === null && isErased) delete result[name];
    else write(result, name, merged);
  }
  return result;
}

/** False for an instance of a class, whose getters `Object.keys` does not list. */
function showsAllKeys(object: object): boolean {
  return Array.isArray(object) || (isPlain(object) && listsAllKeys(object));
}

function listsAllKeys(object: object): boolean {
  return Object.getOwnPropertyNames(object).length === Object.keys(object).length;
}
