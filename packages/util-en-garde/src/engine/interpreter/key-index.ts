import { Kind } from '../kinds.js';
import type { Screen } from './screen.js';

/** A declared key. It remembers the keys that came after it, to spare a Map look-up. */
export class Slot {
  declare readonly key: string;
  /** Absent where the key's value is not screened. */
  declare readonly screen: Screen | undefined;
  /** The kinds that need no further look, kept here to spare a step. */
  declare readonly passing: Kind;
  /** Whether `Object.prototype` has the key, so that assigning to it is not safe. */
  declare readonly isInherited: boolean;
  declare next: Slot;
  declare other: Slot;
  /** The last undeclared key that came after it, if one has. */
  declare stray: string | undefined;
  /** The last screening in which its value passed. */
  declare stamp: number;

  constructor(key: string, screen?: Screen) {
    this.key = key;
    this.screen = screen;
    this.passing = screen?.passing ?? Kind.All;
    this.isInherited = key in Object.prototype;
    this.next = this.other = this;
    this.stray = undefined;
    this.stamp = 0;
  }
}

/** Finds declared keys quickly when objects keep coming with their keys in the same few orders. */
export class KeyIndex {
  declare readonly slots: readonly Slot[];
  /** Stands before an object's first key. With no slots at all, there is none. */
  declare readonly start: Slot | undefined;
  declare readonly byKey: Map<string, Slot>;

  constructor(slots: readonly Slot[]) {
    this.slots = slots;
    this.start = slots[0] && Object.assign(new Slot(''), { next: slots[0], other: slots[0] });
    this.byKey = new Map(slots.map((slot) => [slot.key, slot]));
  }

  /** The slot of the key that comes after `previous`, if the key is declared. */
  follow(previous: Slot | undefined, key: string): Slot | undefined {
    // V8 compares keys by address only as long as it sees nothing but strings here.
    if (previous === undefined) return undefined;
    if (previous.next.key === key) return previous.next;
    if (previous.other.key === key) return previous.other;
    if (previous.stray !== undefined && previous.stray === key) return undefined;
    const slot = this.byKey.get(key);
    if (slot === undefined) {
      previous.stray = key;
    } else {
      previous.other = previous.next;
      previous.next = slot;
    }
    return slot;
  }
}
