import { unbundle } from '../issues/bundles.js';
import { type Fault, Role, type Step } from '../issues/fault.js';
import { Slot } from './slot.js';
import { slotOf } from './views.js';

function plain(value: unknown): unknown {
  const slot = typeof value === 'object' && slotOf(value);
  return slot ? (slot.submitted ?? (slot.children && {})) : value;
}

/** Gives faults the indexes and the values that were submitted, in place of a reader's own. */
export function asSubmitted(root: Slot, found: Fault[]): Fault[] {
  const keptItems = new Map<Slot, (Slot | undefined)[]>();
  const childOf = (slot: Slot | undefined, { key, actual }: Step): Slot | undefined => {
    if (actual instanceof Slot) return actual;
    if (typeof key === 'string' || !slot?.items) return slot?.find(String(key));
    // A check counts the items of the decoded list.
    if (!keptItems.has(slot))
      keptItems.set(
        slot,
        slot.items.filter((item) => !item?.isDropped),
      );
    return keptItems.get(slot)![key];
  };

  const faults = unbundle(found);
  for (const fault of faults) {
    const steps = (fault.steps = [...fault.steps]);
    let slot: Slot | undefined = root;
    for (let level = steps.length - 1; level >= 0; level--) {
      const step = steps[level];
      let { key } = step;
      if (step.role < Role.Member) {
        slot = childOf(slot, step);
        if (typeof key === 'number') key = slot?.index ?? key;
      }
      steps[level] = { ...step, key, actual: plain(step.actual) };
    }
    fault.value = plain(fault.value);
    // A foreign type's own errors have the reader's path, so they are laid out anew.
    fault.sources = undefined;
  }
  return faults;
}
