// Reading `object[key]` for many keys at one place is a slow look-up each time, whereas `for...in`
// reads by position. So declared keys are found in the order that the data has them.
import { profileOf } from '../facts.js';
import { Kind, kindOf } from '../kinds.js';
import { copyHidden, type Properties, write } from '../properties.js';
import { Direction } from '../run.js';
import type { Field, FieldName } from '../shape.js';

/** The key under which a direction finds a field. */
export function keyOf({ key, wireKey }: FieldName, direction: Direction): string {
  return direction === Direction.Decode ? wireKey : key;
}

/** The key under which a direction puts a field in its result. */
export function nameOf({ key, wireKey }: FieldName, direction: Direction): string {
  return direction === Direction.Encode ? wireKey : key;
}

/** A declared key. It remembers the keys that came after it, to spare a Map look-up. */
class Slot {
  /** For a field that takes nothing but some kinds and literals, those. */
  passing = Kind.None;
  literals: Set<unknown> | undefined;
  /** For any other, its index among the `complex` fields. */
  index = -1;
  field: Field | undefined;
  next: Slot = this;
  other: Slot = this;
  /** The last undeclared key that came after it. */
  stray: string | undefined;

  constructor(
    readonly key: string,
    readonly name: string,
  ) {}
}

/** The declared keys of an object, as one direction reads them and writes them. */
export class KeyTable {
  readonly slots = new Map<string, Slot>();
  /** The fields that `scan` leaves to their own runners. */
  readonly complex: Field[] = [];
  /** The names in the result, if any differs from its key. */
  names: ReadonlySet<string> | undefined;
  /** How many of the other fields refuse to be absent. */
  required = 0;
  /** False once the data turns out to have far more keys than the codec. */
  isWorthScanning = true;
  /** How often a key was not among those that had come after the one before it. */
  surprises = 0;
  /** Stands before an object's first key. */
  private readonly start = new Slot('\0start', '');

  constructor(fields: readonly (FieldName | Field)[], direction: Direction) {
    for (const field of fields) {
      const slot = new Slot(keyOf(field, direction), nameOf(field, direction));
      if (this.slots.has(slot.key)) this.isWorthScanning = false;
      this.start.next = this.start.other = slot;
      this.slots.set(slot.key, slot);
      if (slot.key !== slot.name)
        this.names ??= new Set(fields.map((each) => nameOf(each, direction)));
      if (!('node' in field)) continue;
      slot.field = field;
      const { passing, traits } = field.node;
      const { kinds, literals } = profileOf(field.node, direction);
      slot.passing = field.isOptional ? passing | Kind.Undefined : passing;
      if (traits || (kinds !== passing && !literals)) slot.index = this.complex.push(field) - 1;
      else if (!(slot.passing & Kind.Undefined)) this.required++;
      // NaN equals nothing, which a Set does not respect.
      slot.literals = literals && new Set(literals.filter((value) => !Number.isNaN(value)));
    }
  }

  private follow(previous: Slot, key: string): Slot | undefined {
    if (previous.next.key === key) return previous.next;
    if (previous.other.key === key) return previous.other;
    // V8 compares keys by address only as long as it sees nothing but strings here.
    if (previous.stray !== undefined && previous.stray === key) return undefined;
    const slot = this.slots.get(key);
    if (slot === undefined) {
      previous.stray = key;
    } else {
      this.surprises++;
      previous.other = previous.next;
      previous.next = slot;
    }
    return slot;
  }

  /**
   * The values of the `complex` fields, then whether there are undeclared keys, then any other
   * fields that are wrong. It gives nothing if one is missing, or may be hidden from `for...in`.
   */
  scan(object: Properties): unknown[] | undefined {
    // oxlint-disable-next-line unicorn/no-new-array -- it is filled by index
    const values = new Array<unknown>(this.complex.length + 1);
    let { start: previous, required } = this;
    let seen = 0;
    let others = 0;
    try {
      for (const key in object) {
        const slot = this.follow(previous, key);
        // V8 knows this spelling inside a `for...in`, and makes it free.
        if (!Object.prototype.hasOwnProperty.call(object, key)) return undefined;
        if (slot === undefined) {
          others++;
          continue;
        }
        const value = object[key];
        if (slot.index >= 0) values[slot.index] = value;
        else if (!(slot.passing & kindOf(value) || slot.literals?.has(value)))
          values.push(slot.field);
        if (slot.index < 0 && !(slot.passing & Kind.Undefined)) required--;
        previous = slot;
        seen++;
      }
    } catch {
      // A getter that throws matters only if its field is reached.
      return undefined;
    }
    if (others > this.slots.size + 4) this.isWorthScanning = false;
    values[this.complex.length] = others > 0;
    const isWhole =
      seen === this.slots.size ||
      (Object.getPrototypeOf(object) === Object.prototype &&
        Object.getOwnPropertyNames(object).length === seen + others);
    return required === 0 && isWhole ? values : undefined;
  }

  /** A copy in the order that the data has its keys, under their names in the result. */
  copy(object: Properties, strips: boolean): Properties {
    const { slots, names } = this;
    if (!strips && !names) return copyHidden({ ...object }, object, slots.values());
    const copy: Properties = {};
    let previous = this.start;
    let unseen = slots.size;
    for (const key in object) {
      const slot = this.follow(previous, key);
      // An unknown key may not take the name of a declared one.
      if (!slot && (strips || names!.has(key))) continue;
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      write(copy, slot ? slot.name : key, object[key]);
      previous = slot ?? previous;
      if (slot) unseen--;
    }
    return unseen > 0 ? copyHidden(copy, object, slots.values()) : copy;
  }
}
