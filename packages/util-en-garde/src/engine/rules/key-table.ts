// Reading `object[key]` for many keys at one place is a slow look-up each time, whereas `for...in`
// reads by position. So declared keys are found in the order that the data has them.
import { profileOf } from '../facts.js';
import { Kind } from '../kinds.js';
import type { Node } from '../node.js';
import { copyHidden, type Properties, write } from '../properties.js';
import { Direction } from '../run.js';
import { ignores } from '../runners.js';
import type { Field, FieldName, UnknownKeys } from '../shape.js';
import { literalsOf } from './leaves.js';

/** The key under which a direction finds a field. */
export function inputKey({ key, wireKey }: FieldName, direction: Direction): string {
  return direction === Direction.Decode ? wireKey : key;
}

/** The key under which a direction puts a field in its result. */
export function outputKey({ key, wireKey }: FieldName, direction: Direction): string {
  return direction === Direction.Encode ? wireKey : key;
}

export function usedFields(fields: readonly Field[], direction: Direction): Field[] {
  return fields.filter(({ node }) => !ignores(node, direction));
}

// Up to this many, comparing strings is quicker than asking a Set.
const MOST_TEXTS = 6;

/** A declared key. It remembers the keys that came after it, to spare a Map look-up. */
export class Slot {
  passingKinds = Kind.None;
  /** Some of the strings that pass. */
  texts: string[] = [];
  /** Its index among the `ordered` fields, if it is one. */
  index = -1;
  passedInScan = 0;
  next: Slot = this;
  other: Slot = this;
  /** The last undeclared key that came after it. */
  lastUnknown: string | undefined;

  constructor(
    readonly field: Field,
    readonly key: string,
    readonly name: string,
    /** Whether `Object.prototype` has the name, so that assigning to it is not safe. */
    readonly isInherited = name in Object.prototype,
  ) {}
}

/** The declared keys of an object, as one direction reads them and writes them. */
export class KeyTable {
  declare readonly policy: UnknownKeys | Node;
  declare readonly list: Slot[];
  declare readonly slots: Map<string, Slot>;
  /** The names in the result, if any differs from its key. */
  declare readonly names: ReadonlySet<string> | undefined;
  /** The fields that the direction has a use for. */
  declare readonly used: readonly Field[];
  /** Whether an object that passes is sure to have some field. Otherwise any instance might pass. */
  declare readonly hasRequired: boolean;
  /** False once the data turns out to have far more keys than the codec, or getters that throw. */
  declare isWorthScanning: boolean;
  /** The fields with traits. Nobody can tell in which order the others run. */
  readonly ordered: Field[] = [];
  /** Rises while more than a quarter of the keys come in an order that was not foreseen. */
  disorder = 0;
  scans = 0;
  /** Stands before an object's first key. It has none itself, or the data could have it too. */
  readonly start = new Slot(undefined!, undefined!, '');

  constructor(fields: readonly Field[], direction: Direction, policy: UnknownKeys | Node) {
    const list = fields.map(
      (field) => new Slot(field, inputKey(field, direction), outputKey(field, direction)),
    );
    const isRenamed = list.some(({ key, name }) => key !== name);
    this.policy = policy;
    this.list = list;
    this.slots = new Map(list.map((slot) => [slot.key, slot]));
    this.names = isRenamed ? new Set(list.map(({ name }) => name)) : undefined;
    this.used = usedFields(fields, direction);
    this.hasRequired = fields.some(
      ({ node, isOptional }) =>
        !isOptional && !(profileOf(node, Direction.Decode).kinds & Kind.Undefined),
    );
    this.isWorthScanning =
      direction !== Direction.Encode && list.length > 0 && this.slots.size === list.length;
    this.start.next = this.start.other = list[0] ?? this.start;
    for (const slot of list) {
      const { node, isOptional } = slot.field;
      if (node.traits) {
        slot.index = this.ordered.push(slot.field) - 1;
        continue;
      }
      slot.passingKinds = isOptional ? node.passingKinds | Kind.Undefined : node.passingKinds;
      const literals = literalsOf(node, direction) ?? [];
      if (literals.length <= MOST_TEXTS)
        slot.texts = literals.filter((text) => typeof text === 'string');
    }
  }

  /** The slot of a key that comes after another, if it is declared. */
  follow(previous: Slot, key: string): Slot | undefined {
    if (previous.next.key === key) return previous.next;
    if (previous.other.key === key) return previous.other;
    // V8 compares keys by address only as long as it sees nothing but strings here.
    if (previous.lastUnknown !== undefined && previous.lastUnknown === key) return undefined;
    const slot = this.slots.get(key);
    if (slot === undefined) {
      previous.lastUnknown = key;
    } else {
      this.disorder += 4;
      previous.other = previous.next;
      previous.next = slot;
    }
    return slot;
  }

  /** A copy in the data's order of keys, under their names in the result. A scan knows if it `listsAllKeys`. */
  copy(object: Properties, listsAllKeys?: boolean): Properties {
    const { list, names } = this;
    const strips = this.policy === 'strip';
    if (!strips && !names)
      return listsAllKeys ? { ...object } : copyHidden({ ...object }, object, list);
    const copy: Properties = {};
    let previous = this.start;
    let unseen = list.length;
    for (const key in object) {
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      const slot = this.follow(previous, key);
      // An unknown key may not take the name of a declared one.
      if (!slot && (strips || names!.has(key))) continue;
      const value = object[key];
      if (slot && !slot.isInherited) copy[slot.name] = value;
      else write(copy, slot ? slot.name : key, value);
      previous = slot ?? previous;
      if (slot) unseen--;
    }
    return unseen > 0 && !listsAllKeys ? copyHidden(copy, object, list) : copy;
  }
}
