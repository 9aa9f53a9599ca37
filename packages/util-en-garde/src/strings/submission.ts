// Sorts the fields of a form, a query or a record into slots, by their names.
import { kindName } from '../issues/text.js';
import type { Layout } from './layout.js';
import { countLevels, MOST_LEVELS } from './names.js';
import { findRoute, routeOf } from './routes.js';
import { Slot } from './slot.js';

export const enum Refused {
  /** The input holds no fields. */
  Kind,
  TooDeep,
}

export function readSubmission(input: unknown, layout: Layout): Slot | Refused {
  const root = new Slot();
  root.children = [];
  const fields = typeof input === 'string' ? new URLSearchParams(input) : input;
  if (isListOfFields(fields)) {
    for (const field of fields)
      if (!addField(root, layout, field[0], field[1], 0)) return Refused.TooDeep;
    return root;
  }
  if (kindName(input) !== 'object') return Refused.Kind;
  return addRecord(root, layout, input as object, 0) ? root : Refused.TooDeep;
}

/** By its tag, since a framework may bring a FormData class of its own. */
function isListOfFields(input: any): input is Iterable<[string, unknown]> {
  const tag = input?.[Symbol.toStringTag];
  return tag === 'FormData' || tag === 'URLSearchParams';
}

// Each of these returns false as soon as it meets a name that is nested too deeply.

function addRecord(slot: Slot, layout: Layout, record: object, depth: number): boolean {
  slot.children ??= [];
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
  const route = isParsed ? findRoute(name, layout, true) : routeOf(name, layout);
  const { keys } = route;
  for (let level = 0; level < keys.length; level++) slot = slot.child(keys[level]);
  if (!route.layout) {
    slot.children ??= [];
    return true;
  }
  slot.isList ||= route.isList;
  return addValue(slot, route.layout, value, depth + keys.length);
}

function isContainer(value: unknown): value is object {
  return typeof value === 'object' && ['object', 'array'].includes(kindName(value));
}

function addValue(slot: Slot, layout: Layout, value: unknown, depth: number): boolean {
  if (!isContainer(value)) {
    slot.add(value);
  } else if (Array.isArray(value) && !value.includes(undefined) && !value.some(isContainer)) {
    for (const item of value) slot.add(item);
  } else {
    // The keys of an array, which may be sparse, are the indexes that were submitted.
    return addRecord(slot, layout, value, depth);
  }
  return true;
}
