// Reading `object[key]` for many keys at one place is a slow look-up each time, whereas `for...in`
// reads by position. So declared keys are found in the order that the data has them.
import { literalsOf, profileOf } from '../facts.js';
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
  /** For a simple field, the kinds and the literals that are all that it takes. */
  passing = Kind.None;
  literals: Set<unknown> | undefined;
  /** For any other, its index among the `complex` fields. */
  index = -1;
  /** The last scan that was done with it. */
  scan = 0;
  next: Slot = this;
  other: Slot = this;
  /** The last undeclared key that came after it. */
  stray: string | undefined;

  constructor(
    readonly key: string,
    readonly name: string,
    /** Whether `Object.prototype` has the name, so that assigning to it is not safe. */
    readonly isInherited = name in Object.prototype,
  ) {}
}

/** The declared keys of an object, as one direction reads them and writes them. */
export class KeyTable {
  readonly list: Slot[];
  readonly slots: Map<string, Slot>;
  /** The names in the result, if any differs from its key. */
  readonly names: ReadonlySet<string> | undefined;
  /** The fields that `scan` leaves to their own runners. */
  readonly complex: Field[] = [];
  /** Whether a simple field refuses to be absent. */
  hasRequired = false;
  /** False once the data turns out to have far more keys than the codec. */
  isWorthScanning: boolean;
  /** Rises while more than a quarter of the keys come in an order that was not foreseen. */
  disorder = 0;
  private scans = 0;
  /** Stands before an object's first key. */
  private readonly start = new Slot('\0start', '');

  constructor(
    private readonly fields: readonly (FieldName | Field)[],
    direction: Direction,
  ) {
    const list = (this.list = fields.map(
      (field) => new Slot(keyOf(field, direction), nameOf(field, direction)),
    ));
    this.slots = new Map(list.map((slot) => [slot.key, slot]));
    if (list.some(({ key, name }) => key !== name))
      this.names = new Set(list.map(({ name }) => name));
    this.isWorthScanning = direction !== Direction.Encode && this.slots.size === list.length;
    fields.forEach((field, position) => {
      if (!('node' in field)) return;
      const slot = list[position];
      const { passing } = field.node;
      slot.passing = field.isOptional ? passing | Kind.Undefined : passing;
      slot.literals = literalsOf(field.node, direction);
      const isSimple =
        slot.literals || (!field.node.traits && profileOf(field.node, direction).kinds === passing);
      if (!isSimple) slot.index = this.complex.push(field) - 1;
      else if (!(slot.passing & Kind.Undefined)) this.hasRequired = true;
    });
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
      this.disorder += 4;
      previous.other = previous.next;
      previous.next = slot;
    }
    return slot;
  }

  /** If the simple fields all pass: the values of the `complex` ones, then whether there are other keys. */
  scan(object: Properties): unknown[] | undefined {
    const { list } = this;
    const scan = (this.scans = (this.scans + 1) & 0xfffffff);
    // oxlint-disable-next-line unicorn/no-new-array -- it is filled by index
    const values = new Array<unknown>(this.complex.length + 1);
    let previous = this.start;
    let left = list.length;
    let others = 0;
    try {
      for (const key in object) {
        const slot = this.follow(previous, key);
        // V8 knows this spelling inside a `for...in`, and makes it free.
        if (slot === undefined || !Object.prototype.hasOwnProperty.call(object, key)) {
          others++;
          continue;
        }
        const value = object[key];
        previous = slot;
        if (slot.index >= 0) values[slot.index] = value;
        else if (!(slot.passing & kindOf(value) || slot.literals?.has(value))) continue;
        slot.scan = scan;
        left--;
      }
      this.disorder = Math.max(this.disorder - (list.length - left), 0) & 0xfffffff;
      // A key that was not listed may still be there, as a class's getter.
      for (let position = 0; left > 0 && position < list.length; position++) {
        const slot = list[position];
        if (slot.scan === scan) continue;
        if ((slot.index < 0 && !(slot.passing & Kind.Undefined)) || object[slot.key] !== undefined)
          break;
        left--;
      }
    } catch {
      // A getter that throws matters only if its field is reached.
      left = 1;
    }
    if (others > list.length + 4) this.isWorthScanning = false;
    values[this.complex.length] = others > 0;
    if (this.scans === scan) return left === 0 ? values : undefined;
    // A getter has run this codec again, so the marks are those of another object.
    this.scans++;
    return undefined;
  }

  /** After a scan that gave nothing, the fields that it has not passed. */
  unpassed(): Field[] {
    const left: Field[] = [];
    for (let position = 0; position < this.list.length; position++) {
      const { index, scan } = this.list[position];
      if (index >= 0 || scan !== this.scans) left.push(this.fields[position] as Field);
    }
    return left;
  }

  /** A copy in the order that the data has its keys, under their names in the result. */
  copy(object: Properties, strips: boolean): Properties {
    const { list, names } = this;
    if (!strips && !names) return copyHidden({ ...object }, object, list);
    const copy: Properties = {};
    let previous = this.start;
    let unseen = list.length;
    for (const key in object) {
      const slot = this.follow(previous, key);
      // An unknown key may not take the name of a declared one.
      if (!slot && (strips || names!.has(key))) continue;
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      if (slot && !slot.isInherited) copy[slot.name] = object[key];
      else write(copy, slot ? slot.name : key, object[key]);
      previous = slot ?? previous;
      if (slot) unseen--;
    }
    return unseen > 0 ? copyHidden(copy, object, list) : copy;
  }
}
