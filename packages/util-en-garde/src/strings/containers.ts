// Opens a slot as the object or the array, of further slots, that the engine's containers take.
import type { Node } from '../engine/node.js';
import { type Properties, write } from '../engine/properties.js';
import type { ShapeOf } from '../engine/shape.js';
import { GAP, Presence } from './absence.js';
import { compareIndexes, isIndex } from './names.js';
import { Unreadable } from './scalars.js';
import { Slot } from './slot.js';

/** Gives the value that a node's own rules go on with. It may be an `Unreadable`. */
export type Open = (slot: Slot) => unknown;

/** It has no words of its own, and so gets the engine's for a value of the wrong kind. */
const MISMATCH = /* @__PURE__ */ new Unreadable('type', undefined);

function addEntries(
  object: Properties,
  slot: Slot,
  presence: Presence,
  declared?: ReadonlySet<string>,
): Properties {
  for (const child of slot.children ?? []) {
    const { key } = child;
    const given = declared?.has(key) ? GAP : presence.ofEntry(child);
    if (given !== GAP) write(object, key, given);
  }
  return object;
}

export function openObject({ fields, unknownKeys }: ShapeOf<'object'>): Open {
  const presences = fields.map(({ node, isOptional }) => new Presence(node, isOptional));
  const declared = new Set(fields.map(({ wireKey }) => wireKey));
  const isOrdinary = fields.every(({ wireKey }) => !(wireKey in Object.prototype));
  const rest = typeof unknownKeys === 'string' ? undefined : new Presence(unknownKeys);
  return (slot) => {
    if (slot.hasValue(false)) return MISMATCH;
    const object: Properties = {};
    for (let index = 0; index < fields.length; index++) {
      const { wireKey } = fields[index];
      const given = presences[index].readField(slot.find(wireKey));
      // V8 is slow to add a key to a copy, so one that is about to get a default is there already.
      if (given === undefined && !presences[index].hasDefault) continue;
      if (isOrdinary) object[wireKey] = given;
      else write(object, wireKey, given);
    }
    if (rest) return addEntries(object, slot, rest, declared);
    if (unknownKeys === 'refuse')
      for (const child of slot.children ?? [])
        if (!declared.has(child.key) && child.submitted !== undefined)
          write(object, child.key, child);
    return object;
  };
}

export function openRecord(item: Node): Open {
  const presence = new Presence(item);
  return (slot) => (slot.hasValue(false) ? MISMATCH : addEntries({}, slot, presence));
}

const NOT_INDEXED = /* @__PURE__ */ new Unreadable(
  'type',
  'must be a list, whose items have the same name or an index such as [0]',
);

/** Those with an index in its order, and then the values of the name itself. */
function itemsOf(slot: Slot): Slot[] | undefined {
  const items: Slot[] = [];
  let next = 0;
  let isSorted = true;
  for (const item of slot.children ?? []) {
    const { key } = item;
    if (isIndex(key)) {
      const index = Number(key);
      item.index = Number.isSafeInteger(index) ? index : key;
      isSorted &&= index >= next && item.index === index;
      next = Math.max(next, index + 1);
      items.push(item);
    } else if (item.submitted !== undefined) {
      return undefined;
    }
  }
  if (!isSorted) items.sort((a, b) => compareIndexes(a.key, b.key));
  for (const value of slot.values) {
    const item = new Slot().add(value);
    item.isRepeat = true;
    item.index = next++;
    items.push(item);
  }
  return items;
}

export function openArray({ items, rest, lenient }: ShapeOf<'array'>): Open {
  const presences = items.map((item) => new Presence(item));
  const restPresence = rest && new Presence(rest);
  return (slot) => {
    if (slot.isRepeat) return MISMATCH;
    // Usually a name is repeated, and each of its values is an item under its own index.
    if (restPresence && items.length === 0 && !lenient && !slot.children) {
      const values = slot.values.map((value) => restPresence.read(value));
      slot.items = undefined;
      if (!values.includes(undefined)) return values;
    }
    const submitted = itemsOf(slot);
    if (!submitted) return NOT_INDEXED;
    const array: unknown[] = [];
    const kept: (Slot | undefined)[] = [];
    let next = 0;
    // In a tuple an index is a position, so there a gap stays, as a hole that counts as missing.
    for (let position = 0; position < presences.length; position++) {
      const presence = presences[position];
      kept.push(submitted[next]?.index === position ? submitted[next++] : undefined);
      const given = presence.ofField(kept[position]);
      if (given !== undefined || !presence.isRequired) array[position] = given;
    }
    if (array.length < presences.length) array.length = presences.length;
    for (; restPresence && next < submitted.length; next++) {
      const given = restPresence.ofEntry(submitted[next]);
      if (given === GAP) continue;
      array.push(given);
      kept.push(submitted[next]);
    }
    slot.items = kept;
    return array;
  };
}
