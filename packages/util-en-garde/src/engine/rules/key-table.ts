// Reading `object[key]` for many keys at one place is a slow look-up each time, whereas `for...in`
// reads by position. So declared keys are found in the order that the data has them.
import { copyHidden, type Properties, write } from '../properties.js';
import { Direction } from '../run.js';
import type { FieldName } from '../shape.js';

/** The key under which a direction finds a field. */
export function keyOf({ key, wireKey }: FieldName, direction: Direction): string {
  return direction === Direction.Decode ? wireKey : key;
}

/** The key under which a direction puts a field in its result. */
export function nameOf({ key, wireKey }: FieldName, direction: Direction): string {
  return direction === Direction.Encode ? wireKey : key;
}

/** A declared key. It remembers the keys that came after it, to spare a Map look-up. */
interface Slot {
  readonly key: string;
  /** Its name in the result. */
  readonly name: string;
  readonly index: number;
  next: Slot;
  other: Slot;
  /** The last undeclared key that came after it. V8 compares by address if it sees only strings. */
  stray: string | undefined;
}

function createSlot(key: string, name: string, index: number): Slot {
  const slot = { key, name, index, next: undefined, other: undefined, stray: undefined } as any;
  return (slot.next = slot.other = slot);
}

/** The declared keys of an object, as one direction reads them and writes them. */
export class KeyTable {
  declare readonly slots: readonly Slot[];
  declare readonly byKey: Map<string, Slot>;
  /** The names in the result, if any differs from its key. */
  declare readonly names: ReadonlySet<string> | undefined;
  /** False once the data turns out to have far more keys than the codec. */
  declare isWorthWalking: boolean;

  constructor(fields: readonly FieldName[], direction: Direction) {
    const slots = fields.map((field, index) =>
      createSlot(keyOf(field, direction), nameOf(field, direction), index),
    );
    this.slots = slots;
    this.byKey = new Map(slots.map((slot) => [slot.key, slot]));
    this.names = slots.some(({ key, name }) => key !== name)
      ? new Set(slots.map(({ name }) => name))
      : undefined;
    this.isWorthWalking = true;
  }

  /** The slot of the key that comes after `previous`, if the key is declared. */
  follow(previous: Slot | undefined, key: string): Slot | undefined {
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

  /** The values of the declared keys that an object lists, and last, whether it lists any other. */
  readAll(object: Properties): unknown[] | undefined {
    const { slots } = this;
    // oxlint-disable-next-line unicorn/no-new-array -- it is filled by index
    const values = new Array<unknown>(slots.length + 1);
    let previous = slots[slots.length - 1];
    let others = 0;
    try {
      for (const key in object) {
        const slot = this.follow(previous, key);
        // V8 knows this spelling inside a `for...in`, and makes it free.
        if (slot && Object.prototype.hasOwnProperty.call(object, key))
          values[(previous = slot).index] = object[key];
        else others++;
      }
    } catch {
      // A getter that throws matters only if its field is reached.
      return undefined;
    }
    if (others > slots.length + 4) this.isWorthWalking = false;
    values[slots.length] = others > 0;
    return values;
  }

  /** A copy in the order that the data has its keys, under their names in the result. */
  copy(object: Properties, strips: boolean): Properties {
    const { slots, names } = this;
    let copy: Properties = {};
    let previous = slots[slots.length - 1];
    let unseen = slots.length;
    if (!strips && !names) {
      copy = { ...object };
    } else {
      for (const key in object) {
        const slot = this.follow(previous, key);
        // An unknown key may not take the name of a declared one.
        if (!slot && (strips || names!.has(key))) continue;
        if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
        write(copy, slot ? slot.name : key, object[key]);
        if (!slot) continue;
        previous = slot;
        unseen--;
      }
    }
    return unseen > 0 ? copyHidden(copy, object, slots) : copy;
  }
}
