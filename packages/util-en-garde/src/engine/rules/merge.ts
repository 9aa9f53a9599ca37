// Combines what the members of an intersection made of one value.
import { isMap, isSet } from '../../issues/collections.js';
import { hasTrait } from '../facts.js';
import { kindOf } from '../kinds.js';
import { indexesOf, rememberRows } from '../memory.js';
import { Trait } from '../node.js';
import { copyHidden, isObject, isPlain, isPlainContainer, read, write } from '../properties.js';
import type { Run } from '../run.js';
import type { Part } from '../shape.js';
import { inputKey, outputKey } from './key-table.js';
import { containersOf, fieldsIn, nodesAt } from './lookup.js';

/**
 * A change wins over no change, and the last of two changes wins, at every depth.
 * A key stays when any member that looked there kept it.
 */
export function merge(input: any, parts: readonly Part[], run: Run): unknown {
  let last = input;
  for (const { value } of parts) if (!Object.is(value, input)) last = value;
  if (parts.every(({ value }) => Object.is(value, last))) return last;
  if (isPlainContainer(input) && isPlainContainer(last))
    return mergeInside(input, parts, run) ?? last;

  // A Set or a Map is compared as the list or the object that it stands for.
  const isByPosition = isMap(input) && isMap(last);
  if (!isByPosition && [input, ...parts.map(({ value }) => value)].some(hasObjectKeys)) return last;
  const open = (value: any): unknown => {
    if (isMap(value) && !isByPosition) return Object.fromEntries(value);
    return isMap(value) || isSet(value) ? [...value.values()] : value;
  };
  const source = open(input);
  const opened = parts.map((part) => ({
    ...part,
    value: part.value === input ? source : open(part.value),
  }));
  const merged: any = mergeInside(source, opened, run);
  if (!merged || !(isSet(last) || isMap(last))) return merged ?? last;
  if (isSet(last)) return new Set(Object.values(merged));
  if (!isByPosition) return new Map([...last.keys()].map((key) => [key, merged[key as string]]));
  const keyLists = parts.map(({ value }) => ({ input, value: [...value.keys()], nodes: [] }));
  const keys = merge([...input.keys()], keyLists, run) as unknown[];
  return new Map(keys.map((key, index) => [key, merged[index]]));
}

function hasObjectKeys(value: unknown): boolean {
  return isMap(value) && [...value.keys()].some((key) => typeof key === 'object');
}

/** Merges rows or entries, unless the results have no form in common. */
function mergeInside(input: unknown, parts: readonly Part[], run: Run): unknown {
  if (Array.isArray(input)) return mergeRows(input, parts, run);
  for (const { value } of parts)
    if (value !== input && (Array.isArray(value) || !isPlainContainer(value))) return undefined;
  const merged = (parts.some(needsFields) ? mergeFields : mergeEntries)(input, parts, run);
  const isNew = merged !== parts[0].value && isPlainContainer(parts[0].input);
  return isNew ? unlessCopy(input, merged) : merged;
}

/** Merges what the parts have under one name. Only a changed container needs to know who looked there. */
function mergeAt(name: string, input: unknown, parts: readonly Part[], run: Run): unknown {
  let last = input;
  for (const { value } of parts)
    if (!Object.is(value[name], input) && Object.hasOwn(value, name)) last = value[name];
  const isContainer = isPlainContainer(last) || (isObject(last) && 'entries' in last);
  if (last === input || !isContainer) return last;
  const involved: Part[] = [];
  for (const part of parts) {
    part.containers ??= containersOf(part.input, part.nodes, run);
    const [value, nodes] = [part.value[name], nodesAt(part.containers, name, run.direction)];
    const hasLooked = nodes.some(({ passingKinds }) => !(passingKinds & kindOf(input)));
    if (Object.hasOwn(part.value, name) && (hasLooked || !Object.is(value, input)))
      involved.push({ input, value, nodes });
  }
  return merge(input, involved, run);
}

/** Only the rows that every member kept are merged, and those that a tuple's defaults added. */
function mergeRows(input: unknown[], parts: readonly Part[], run: Run): unknown {
  const aligned: Part[] = [];
  for (const part of parts) {
    const indexes = indexesOf(part.value, input, run) ?? [...input.keys()];
    if (!Array.isArray(part.value) || part.value.length !== indexes.length) return undefined;
    const value: unknown[] = [];
    indexes.forEach((index, at) => (value[index] = part.value[at]));
    aligned.push({ ...part, value });
  }
  const all = Array(Math.max(input.length, ...aligned.map(({ value }) => value.length))).keys();
  const kept = [...all].filter(
    (at) => at >= input.length || aligned.every(({ value }) => at in value),
  );
  const rows = kept.map((index) => mergeAt(String(index), input[index], aligned, run));
  return rememberRows(unlessCopy(input, rows), input, run, kept);
}

/** Adds to the first result where the others differ. `keys` has the input's key for each new name. */
function mergeEntries(
  input: any,
  parts: readonly Part[],
  run: Run,
  keys?: Map<string, string>,
): unknown {
  const first = parts[0].value;
  const order = Object.keys(first);
  // Merging a name again for a third member would multiply the work at every level.
  const done = parts.length > 2 ? new Set<string>() : undefined;
  let result = first;
  for (let index = 1; index < parts.length; index++) {
    const entries = parts[index].value;
    let position = 0;
    for (const name in entries) {
      if (!Object.prototype.hasOwnProperty.call(entries, name) || done?.has(name)) continue;
      if (name === order[position++] && Object.is(entries[name], first[name])) continue;
      done?.add(name);
      const next = mergeAt(name, read(Object(input), keys?.get(name) ?? name), parts, run);
      if (holds(first, name, next)) continue;
      if (result === first) result = { ...first };
      write(result, name, next);
    }
  }
  return result;
}

/** Whether a result's own keys do not tell all: some have moved, or a class has them as getters. */
function needsFields({ input, value, nodes }: Part): boolean {
  if (nodes.some((node) => hasTrait(node, Trait.Rekeys))) return true;
  if (value !== input) return false;
  if (!isObject(value) || !isPlain(value)) return true;
  // Only ours can say which keys they declare, so a foreign type is spared the slow count.
  if (nodes.every(({ shape }) => shape.type === 'foreign')) return false;
  return Object.getOwnPropertyNames(value).length > Object.keys(value).length;
}

/** Where a member renames a key or leaves out its `null`, what the others hand on there is stale. */
function mergeFields(input: unknown, parts: readonly Part[], run: Run): unknown {
  const { direction } = run;
  const declared = parts.map((part) => fieldsIn(containersOf(part.input, part.nodes, run)));
  const renamed = declared.flat().filter(({ key, wireKey }) => key !== wireKey);
  const erased = declared.flatMap((fields, index) =>
    fields.filter(
      ({ key, node }) =>
        node.traits & Trait.Erases && read(Object(parts[index].value), key) === undefined,
    ),
  );
  const listed = parts.map((part, index) => {
    const names = declared[index].map((field) => outputKey(field, direction));
    const hidden = names.map((name) => ({ key: name, name }));
    const value = isObject(part.value) ? copyHidden({ ...part.value }, part.value, hidden) : {};
    for (const { key, wireKey } of renamed)
      for (const name of [key, wireKey]) if (!names.includes(name)) delete value[name];
    for (const { key } of erased) if (value[key] === null) delete value[key];
    return { ...part, value };
  });
  const keys = renamed.map(
    (field) => [outputKey(field, direction), inputKey(field, direction)] as const,
  );
  return mergeEntries(input, listed, run, new Map(keys));
}

function holds(entries: any, name: string, value: unknown): boolean {
  return Object.is(entries[name], value) && Object.hasOwn(entries, name);
}

/** One member may keep the very keys that another strips, and then the input comes back. */
function unlessCopy(input: any, merged: any): any {
  const keys = Object.keys(merged);
  const isCopy = keys.every((key) => holds(input, key, merged[key]));
  return isCopy && keys.length === Object.keys(input).length ? input : merged;
}
