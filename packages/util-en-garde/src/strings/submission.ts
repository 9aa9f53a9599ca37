// Sorts the fields of a form, a query or a record into slots, by their names.
import { kindName } from '../issues/text.js';
import { type Layout, OPEN } from './layout.js';
import { countLevels, isListMark, MOST_LEVELS, nextKey } from './names.js';
import { Slot } from './slot.js';

export const enum Refused {
  /** The input holds no fields. */
  Kind,
  TooDeep,
}

export function readSubmission(input: unknown, layout: Layout): Slot | Refused {
  const root = new Slot();
  root.children = new Map();
  const kind = kindName(input);
  if (kind === 'object')
    return addRecord(root, layout, input as object, 0) ? root : Refused.TooDeep;
  if (kind !== 'string' && kind !== 'FormData' && kind !== 'URLSearchParams') return Refused.Kind;
  const fields = typeof input === 'string' ? new URLSearchParams(input) : (input as FormData);
  for (const [name, value] of fields)
    if (!addField(root, layout, name, value, 0)) return Refused.TooDeep;
  return root;
}

// Each of these returns false as soon as it meets a name that is nested too deeply.

function addRecord(slot: Slot, layout: Layout, record: object, depth: number): boolean {
  slot.children ??= new Map();
  for (const name of Object.keys(record))
    if (!addField(slot, layout, name, (record as Record<string, unknown>)[name], depth))
      return false;
  return true;
}

function addField(
  slot: Slot,
  layout: Layout,
  name: string,
  value: unknown,
  depth: number,
): boolean {
  if (depth + name.length >= MOST_LEVELS && depth + countLevels(name) > MOST_LEVELS) return false;
  // Whoever nested the record has parsed its names, so there `example.com` is one key.
  const isParsed = depth > 0 && layout.hasEntries && !name.endsWith('[]');
  let at = 0;
  do {
    const isWhole = at === 0 && (isParsed || layout.declares(name));
    const [key, end] = isWhole ? [name, name.length] : nextKey(name, at, layout.compoundKeys);
    const inner = layout.at(key) ?? (layout.ignoresOthers ? undefined : OPEN);
    if (!inner) {
      slot.children ??= new Map();
      return true;
    }
    slot = slot.child(key);
    layout = inner;
    at = end;
    depth++;
  } while (at < name.length && !isListMark(name, at));
  slot.isList ||= at < name.length;
  return addValue(slot, layout, value, depth);
}

function isContainer(value: unknown): value is object {
  return typeof value === 'object' && ['object', 'array'].includes(kindName(value));
}

function addValue(slot: Slot, layout: Layout, value: unknown, depth: number): boolean {
  if (!isContainer(value)) {
    slot.values.push(value);
  } else if (Array.isArray(value) && !value.includes(undefined) && !value.some(isContainer)) {
    for (const item of value) slot.values.push(item);
  } else {
    // The keys of an array, which may be sparse, are the indexes that were submitted.
    return addRecord(slot, layout, value, depth);
  }
  return true;
}
