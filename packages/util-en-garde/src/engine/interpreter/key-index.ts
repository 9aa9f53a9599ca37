import { Kind } from '../kinds.js';
import type { Node } from '../node.js';

/** A declared key. It remembers the last two keys that came after it, to spare a Map look-up. */
export class Slot {
  declare readonly key: string | undefined;
  declare readonly node: Node;
  /** Values of these kinds need no screening. */
  declare readonly passing: Kind;
  /** Whether `Object.prototype` has the key, so that assigning to it is not safe. */
  declare readonly isInherited: boolean;
  declare next: Slot;
  declare other: Slot;
  /** The last screening that met this key. */
  declare stamp: number;

  constructor(key?: string, node?: Node, passing?: Kind) {
    this.key = key;
    this.node = node!;
    this.passing = passing ?? Kind.All;
    this.isInherited = key! in Object.prototype;
    this.next = this.other = this;
    this.stamp = 0;
  }
}

export class KeyIndex {
  declare readonly slots: readonly Slot[];
  declare readonly start: Slot;
  declare readonly byKey: Map<unknown, Slot>;

  constructor(slots: readonly Slot[]) {
    this.slots = slots;
    this.start = new Slot();
    this.byKey = new Map(slots.map((slot) => [slot.key, slot]));
  }

  /** The slot of the key that comes after `previous`, if the key is declared. */
  follow(previous: Slot, key: string): Slot | undefined {
    if (previous.next.key === key) return previous.next;
    if (previous.other.key === key) return previous.other;
    const slot = this.byKey.get(key);
    if (slot) {
      previous.other = previous.next;
      previous.next = slot;
    }
    return slot;
  }
}
