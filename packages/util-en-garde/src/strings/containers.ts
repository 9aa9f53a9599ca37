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
  for (const [key, child] of slot.children ?? []) {
    const given = declared?.has(key) ? GAP : presence.ofEntry(child);
    if (given !== GAP) write(object, key, given);
  }
  return object;
}

export function openObject({ fields, unknownKeys }: ShapeOf<'object'>): Open {
  const presences = fields.map(({ node, isOptional }) => new Presence(node, isOptional));
  const declared = new Set(fields.map(({ wireKey }) => wireKey));
  const rest = typeof unknownKeys === 'string' ? undefined : new Presence(unknownKeys);
  return (slot) => {
    if (slot.hasValue(false)) return MISMATCH;
    const object: Properties = {};
    for (let index = 0; index < fields.length; index++) {
      const { wireKey } = fields[index];
      const given = presences[index].ofField(slot.children?.get(wireKey));
      if (given !== undefined) write(object, wireKey, given);
    }
    if (rest) return addEntries(object, slot, rest, declared);
    if (unknownKeys === 'refuse')
      for (const [key, child] of slot.children ?? [])
        if (!declared.has(key) && child.submitted !== undefined) write(object, key, child);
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
  const indexed: [string, Slot][] = [];
  for (const entry of slot.children ?? []) {
    if (isIndex(entry[0])) indexed.push(entry);
    else if (entry[1].submitted !== undefined) return undefined;
  }
  indexed.sort(([a], [b]) => compareIndexes(a, b));
  const items = indexed.map(([key, item]) => {
    item.index = Number.isSafeInteger(+key) ? +key : key;
    return item;
  });
  let next = indexed.length > 0 ? Number(indexed.at(-1)![0]) + 1 : 0;
  for (const value of slot.values) {
    const item = new Slot();
    item.values.push(value);
    item.isRepeat = true;
    item.index = next++;
    items.push(item);
  }
  return items;
}

export function openArray({ items, rest }: ShapeOf<'array'>): Open {
  const presences = items.map((item) => new Presence(item));
  const restPresence = rest && new Presence(rest);
  return (slot) => {
    if (slot.isRepeat) return MISMATCH;
    const submitted = itemsOf(slot);
    if (!submitted) return NOT_INDEXED;
    const array: unknown[] = [];
    const kept: (Slot | undefined)[] = [];
    let next = 0;
    // In a tuple an index is a position, so there a gap stays, as a hole that counts as missing.
    for (const [position, presence] of presences.entries()) {
      kept.push(submitted[next]?.index === position ? submitted[next++] : undefined);
      const given = presence.ofField(kept[position]);
      if (given !== undefined || !presence.isRequired) array[position] = given;
    }
    array.length = presences.length;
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
