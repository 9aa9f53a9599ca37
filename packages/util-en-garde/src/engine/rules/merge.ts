// Combines what the members of an intersection made of one value.
import { isMap, isSet } from '../../issues/collections.js';
import { hasTrait } from '../facts.js';
import { indexesOf, rememberRows } from '../memory.js';
import { Trait } from '../node.js';
import {
  copyHidden,
  isObject,
  isPlainContainer,
  isPlain,
  isSame,
  type Properties,
  read,
  write,
} from '../properties.js';
import type { Run } from '../run.js';
import type { Field, Part } from '../shape.js';
import { inputKey, outputKey } from './key-table.js';
import { containersOf, fieldsIn, nodesAt } from './lookup.js';

/**
 * A change wins over no change, and the last of two changes wins, at every depth.
 * A key stays when any member that looked there kept it.
 */
export function merge(input: unknown, parts: readonly Part[], run: Run): unknown {
  let last = input;
  for (const { value } of parts) if (!Object.is(value, input)) last = value;
  if (parts.every(({ value }) => Object.is(value, last))) return last;
  if (isPlainContainer(input) && isPlainContainer(last))
    return mergeInside(input, input, parts, run) ?? last;

  // A Set or a Map is compared as the list or the object that it stands for.
  const isByPosition = isMap(input) && isMap(last);
  const open = (value: unknown): unknown =>
    isSet(value) || (isByPosition && isMap(value))
      ? [...value.values()]
      : isMap(value)
        ? Object.fromEntries(value)
        : value;
  const source = open(input);
  const opened = parts.map(({ value, nodes }) => ({
    value: value === input ? source : open(value),
    nodes,
  }));
  const merged: any = mergeInside(input, source, opened, run);
  if (!merged) return last;
  if (isSet(last)) return new Set(Object.values(merged));
  if (!isMap(last)) return merged;
  if (!isByPosition) return new Map([...last.keys()].map((key) => [key, merged[key as string]]));
  const keyLists = parts.map(({ value }) => ({ value: [...value.keys()], nodes: [] }));
  const keys = merge([...input.keys()], keyLists, run) as unknown[];
  return new Map(keys.map((key, index) => [key, merged[index]]));
}

/** Merges rows or entries, unless the results have no form in common. `source` is the input, opened. */
function mergeInside(input: unknown, source: unknown, parts: readonly Part[], run: Run): unknown {
  if (Array.isArray(source)) return mergeRows(input, source, parts, run);
  for (const { value } of parts)
    if (value !== source && (Array.isArray(value) || !isPlainContainer(value))) return undefined;
  if (!parts.some((part) => needsFields(input, part)))
    return mergeEntries(input, Object(source), parts, run);
  const declared = parts.map(({ nodes }) => fieldsIn(containersOf(input, nodes, run)));
  const moved = declared.flatMap((fields, index) =>
    fields.filter((field) => isMoved(field, parts[index].value)),
  );
  const listed = parts.map(({ value, nodes }, index) => ({
    nodes,
    value: entriesOf(value, declared[index], moved, run),
  }));
  return mergeEntries(input, Object(source), listed, run, moved);
}

/** Merges what the parts have under one name. Only a changed container needs to know who looked there. */
function mergeAt(
  name: string,
  before: unknown,
  input: unknown,
  parts: readonly Part[],
  run: Run,
): unknown {
  let last = before;
  for (const { value } of parts)
    if (!Object.is(value[name], before) && Object.hasOwn(value, name)) last = value[name];
  if (last === before || !(isPlainContainer(last) || (isObject(last) && 'entries' in last)))
    return last;
  const involved: Part[] = [];
  for (const part of parts) {
    const value = part.value[name];
    const nodes = nodesAt(
      (part.containers ??= containersOf(input, part.nodes, run)),
      name,
      run.direction,
    );
    if (Object.hasOwn(part.value, name) && (nodes.length > 0 || !Object.is(value, before)))
      involved.push({ value, nodes });
  }
  return merge(before, involved, run);
}

/** Where members have left rows out, only those that all of them kept are merged. */
function mergeRows(input: unknown, source: unknown[], parts: readonly Part[], run: Run): unknown {
  const aligned: Part[] = [];
  for (const { value, nodes } of parts) {
    const indexes = indexesOf(value, source, run);
    if (!Array.isArray(value) || value.length !== (indexes ?? source).length) return undefined;
    const rows: unknown[] = indexes ? [] : [...value];
    indexes?.forEach((index, at) => (rows[index] = value[at]));
    aligned.push({ value: rows, nodes });
  }
  // A tuple's defaults may have made it longer.
  const all = Array(Math.max(source.length, ...aligned.map(({ value }) => value.length))).keys();
  const kept = [...all].filter(
    (index) => index >= source.length || aligned.every(({ value }) => index in value),
  );
  const rows = kept.map((index) => mergeAt(String(index), source[index], input, aligned, run));
  return rememberRows(unlessCopy(source, rows), source, run, kept);
}

function mergeEntries(
  input: unknown,
  source: Properties,
  parts: readonly Part[],
  run: Run,
  moved?: readonly Field[],
): unknown {
  const first = parts[0].value;
  const order = Object.keys(first);
  // Merging a name again for a third member would multiply the work at every level.
  const done = parts.length > 2 ? new Set<string>() : undefined;
  let result = first;
  let isChanged = !isPlainContainer(input);
  for (let index = 1; index < parts.length; index++) {
    const entries = parts[index].value;
    let position = 0;
    for (const name in entries) {
      if (!Object.prototype.hasOwnProperty.call(entries, name)) continue;
      if ((name === order[position++] && isSame(entries[name], first[name])) || done?.has(name))
        continue;
      done?.add(name);
      const before = read(source, moved ? keyBefore(name, moved, run) : name);
      const next = mergeAt(name, before, input, parts, run);
      isChanged ||= !Object.is(next, before);
      if (!holds(first, name, next))
        write(result === first ? (result = { ...first }) : result, name, next);
    }
  }
  return isChanged ? result : unlessCopy(source, result);
}

function keyBefore(name: string, moved: readonly Field[], { direction }: Run): string {
  const field = moved.find((other) => outputKey(other, direction) === name);
  return field ? inputKey(field, direction) : name;
}

function holds(entries: any, name: string, value: unknown): boolean {
  return Object.is(entries[name], value) && Object.hasOwn(entries, name);
}

/** Whether a result's own keys do not tell all: some have moved, or a class has them as getters. */
function needsFields(input: any, { value, nodes }: Part): boolean {
  if (nodes.some((node) => hasTrait(node, Trait.Rekeys))) return true;
  if (value !== input) return false;
  if (!isPlainContainer(input)) return true;
  // Only ours can say which keys they declare, so a foreign type is spared the slow count.
  return (
    nodes.some(({ shape }) => shape.type !== 'foreign') &&
    (!isPlain(input) || Object.getOwnPropertyNames(input).length > Object.keys(input).length)
  );
}

/** Whether a member has renamed a field, or may have left out its `null`. */
function isMoved({ key, wireKey, node }: Field, result: unknown): boolean {
  return (
    key !== wireKey || (!!(node.traits & Trait.Erases) && read(Object(result), key) === undefined)
  );
}

/** A member's result, with the getters that it declares, and without what another has made stale. */
function entriesOf(
  value: unknown,
  fields: readonly Field[],
  moved: readonly Field[],
  { direction }: Run,
): Properties {
  if (!isObject(value)) return {};
  const names = fields.map((field) => outputKey(field, direction));
  const entries = copyHidden(
    { ...value },
    value,
    names.map((name) => ({ key: name, name })),
  );
  for (const { key, wireKey, node } of moved) {
    if (key !== wireKey)
      for (const name of [key, wireKey]) if (!names.includes(name)) delete entries[name];
    if (node.traits & Trait.Erases && entries[key] === null) delete entries[key];
  }
  return entries;
}

/** One member may keep the very keys that another strips, and then the input comes back. */
function unlessCopy<Merged extends object>(input: Merged, merged: Merged): Merged {
  const keys = Object.keys(merged);
  const isCopy = keys.every((key) => holds(input, key, merged[key as keyof Merged]));
  return isCopy && keys.length === Object.keys(input).length ? input : merged;
}
