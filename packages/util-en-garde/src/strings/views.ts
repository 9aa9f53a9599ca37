// The engine's unions and intersections look at a value themselves, for its tag or its keys.
// So they are shown plain data, from which their members find the slot again.
import type { Node } from '../engine/node.js';
import { type Properties, write } from '../engine/properties.js';
import { Slot } from './slot.js';

const SLOT = Symbol('slot');

/** The slot behind what a reader is given, unless that is `null` or `undefined`. */
export function slotOf(value: unknown): Slot | undefined {
  if (value instanceof Slot) return value;
  if (typeof value !== 'string') return (value as { [SLOT]?: Slot } | null | undefined)?.[SLOT];
  return new Slot().add(value);
}

/** The same view each time, since a run remembers its answers by the identity of values. */
export function viewOf(slot: Slot, viewer: Node, amend?: (view: Properties) => void): unknown {
  let view = slot.views?.get(viewer);
  if (!view) (slot.views ??= new Map()).set(viewer, (view = makeView(slot, amend)));
  return view;
}

/** An intersection gives its view back, if its members' results add up to the same. */
export function withoutSlot(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || !(SLOT in value)) return value;
  return Array.isArray(value) ? [] : Object.fromEntries(Object.entries(value));
}

function makeView(slot: Slot, amend: ((view: Properties) => void) | undefined): object {
  if (slot.hasValue(!slot.children)) return Object.assign([], { [SLOT]: slot });
  const view: Properties = { [SLOT]: slot };
  for (const { key, submitted } of slot.filled()) write(view, key, submitted);
  amend?.(view);
  return view;
}
