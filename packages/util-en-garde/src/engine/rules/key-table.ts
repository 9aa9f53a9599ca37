// Reading `object[key]` for many keys at one place is a slow look-up each time, whereas `for...in`
// reads by position. So declared keys are found in the order that the data has them.
import { isStackOverflow } from '../callbacks.js';
import { Failure } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import { copyHidden, type Properties, write } from '../properties.js';
import { Direction, type Run } from '../run.js';
import type { Field, FieldName } from '../shape.js';
import { literalsOf } from './leaves.js';

/** The key under which a direction finds a field. */
export function inputKey({ key, wireKey }: FieldName, direction: Direction): string {
  return direction === Direction.Decode ? wireKey : key;
}

/** The key under which a direction puts a field in its result. */
export function outputKey({ key, wireKey }: FieldName, direction: Direction): string {
  return direction === Direction.Encode ? wireKey : key;
}

// Up to this many, comparing strings is quicker than asking a Set.
const MOST_TEXTS = 6;

/** A declared key. It remembers the keys that came after it, to spare a Map look-up. */
class Slot {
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

  passes(value: unknown): boolean {
    if (typeof value !== 'string') return (this.passingKinds & kindOf(value)) !== 0;
    if (this.passingKinds & Kind.String) return true;
    for (let index = 0; index < this.texts.length; index++)
      if (this.texts[index] === value) return true;
    return false;
  }
}

/** What a scan leaves to be done in declared order. */
export class Leftovers {
  constructor(
    readonly fields: readonly Field[],
    /** Their values, if every other field has passed. */
    readonly values: readonly unknown[] | undefined,
    /** In that case, whether the object has undeclared keys. */
    readonly hasUnknownKeys: boolean | undefined,
    readonly failed?: Field,
    /** What the `failed` field gave, so that it need not run again. */
    readonly failure?: Failure,
  ) {}
}

// Most scans end with one of these, and allocate nothing.
const NOTHING = /* @__PURE__ */ new Leftovers([], [], false);
const ONLY_UNKNOWN_KEYS = /* @__PURE__ */ new Leftovers([], [], true);

/** The declared keys of an object, as one direction reads them and writes them. */
export class KeyTable {
  readonly list: Slot[];
  readonly slots: Map<string, Slot>;
  /** The names in the result, if any differs from its key. */
  readonly names: ReadonlySet<string> | undefined;
  /** The fields with traits. Nobody can tell in which order the others run. */
  private readonly ordered: Field[] = [];
  /** Whether one of those others refuses to be absent. */
  hasRequired = false;
  /** False once the data turns out to have far more keys than the codec, or getters that throw. */
  isWorthScanning: boolean;
  /** Rises while more than a quarter of the keys come in an order that was not foreseen. */
  disorder = 0;
  private scans = 0;
  /** Stands before an object's first key. It has none itself, or the data could have it too. */
  private readonly start = new Slot(undefined!, undefined!, '');

  constructor(fields: readonly (FieldName | Field)[], direction: Direction) {
    const list = (this.list = fields.map(
      (field) => new Slot(field as Field, inputKey(field, direction), outputKey(field, direction)),
    ));
    this.start.next = this.start.other = list[0] ?? this.start;
    this.slots = new Map(list.map((slot) => [slot.key, slot]));
    if (list.some(({ key, name }) => key !== name))
      this.names = new Set(list.map(({ name }) => name));
    this.isWorthScanning =
      direction !== Direction.Encode && list.length > 0 && this.slots.size === list.length;
    for (const slot of list) {
      const { node, isOptional } = slot.field;
      if (node?.traits) slot.index = this.ordered.push(slot.field) - 1;
      if (!node || node.traits) continue;
      slot.passingKinds = isOptional ? node.passingKinds | Kind.Undefined : node.passingKinds;
      const literals = literalsOf(node, direction) ?? [];
      if (literals.length <= MOST_TEXTS)
        slot.texts = literals.filter((text) => typeof text === 'string');
      this.hasRequired ||= !(slot.passingKinds & Kind.Undefined);
    }
  }

  private follow(previous: Slot, key: string): Slot | undefined {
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

  /** Runs the fields that have no traits, in the order that the data has them. */
  scan(object: Properties, run: Run): Leftovers {
    const { list, ordered } = this;
    const scan = (this.scans = (this.scans + 1) & 0xfffffff);
    // oxlint-disable-next-line unicorn/no-new-array -- it is filled by index
    const values = ordered.length > 0 ? new Array<unknown>(ordered.length) : undefined;
    let previous = this.start;
    let left = list.length;
    let others = 0;
    let failed: Field | undefined;
    let failure: Failure | undefined;
    try {
      for (const key in object) {
        // V8 knows this spelling inside a `for...in`, and makes it free.
        if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
        const slot = this.follow(previous, key);
        if (slot === undefined) {
          others++;
          continue;
        }
        const value = object[key];
        previous = slot;
        if (slot.index >= 0) {
          values![slot.index] = value;
        } else if (!slot.passes(value)) {
          if (failed) continue;
          const { node } = slot.field;
          const result = node.runners[run.direction](value, node, run, undefined);
          if (result !== value && result instanceof Failure) {
            failed = slot.field;
            failure = result;
            continue;
          }
        }
        slot.passedInScan = scan;
        left--;
      }
      if (this.disorder > 0)
        this.disorder = Math.max(this.disorder - (list.length - left), 0) & 0xfffffff;
      if (left > 0 && !failed && this.lacksTheRest(object, scan, left, others)) left = 0;
    } catch (error) {
      // A getter that throws matters only if its field is reached in declared order.
      if (isStackOverflow(error)) throw error;
      this.isWorthScanning = false;
      left = 1;
    }
    if (others > list.length + 4) this.isWorthScanning = false;
    if (left > 0) return new Leftovers(this.unpassed(scan), undefined, undefined, failed, failure);
    if (values) return new Leftovers(ordered, values, others > 0);
    return others > 0 ? ONLY_UNKNOWN_KEYS : NOTHING;
  }

  /** Whether the keys that a scan has not met may be absent, and are. One may be a class's getter. */
  private lacksTheRest(object: Properties, scan: number, left: number, others: number): boolean {
    const { list } = this;
    // Looking for an absent key is slow, so for more than a few it pays to count the keys.
    // An object that lists none may be a proxy that only answers reads.
    const listsAll =
      left > 3 &&
      left < list.length &&
      Object.getPrototypeOf(object) === Object.prototype &&
      Object.getOwnPropertyNames(object).length === list.length - left + others;
    for (let position = 0; position < list.length; position++) {
      const slot = list[position];
      if (slot.passedInScan === scan) continue;
      if (slot.index < 0 && !(slot.passingKinds & Kind.Undefined)) return false;
      if (!listsAll && object[slot.key] !== undefined) return false;
    }
    return true;
  }

  private unpassed(scan: number): Field[] {
    const left: Field[] = [];
    for (let position = 0; position < this.list.length; position++) {
      const slot = this.list[position];
      if (slot.index >= 0 || slot.passedInScan !== scan) left.push(slot.field);
    }
    return left;
  }

  /** A copy in the data's order of keys, under their names in the result. A scan knows if it `listsAllKeys`. */
  copy(object: Properties, strips: boolean, listsAllKeys?: boolean): Properties {
    const { list, names } = this;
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
