// Screening gives a verdict on the parts that have no effects, in any order and with no state.
// Reading `object[key]` for many keys at one place is a slow look-up each time, whereas `for...in`
// reads by position. So an object's fields are screened in the order that the data has them.
import { Kind, kindOf } from '../kinds.js';
import { areNumbers, isUnopened, type Properties, read } from '../properties.js';
import { Direction } from '../run.js';
import type { Field, ShapeOf } from '../shape.js';
import { state } from '../state.js';
import { KeyIndex, Slot } from './key-index.js';
import { type Screen, screenOf } from './screen.js';

export interface FieldPlan {
  readonly index: KeyIndex;
  /** False once the data turns out to have far more keys than the codec. */
  walksKeys: boolean;
  /** The fields that screening leaves alone. */
  readonly unscreened: readonly Field[];
  /** Whether some field is sure to refuse being absent. */
  readonly hasRequired: boolean;
  /** Counts the screenings. */
  stamp: number;
  /** That of the run in progress, until it runs a field. */
  verdict: Verdict;
}

export const enum Verdict {
  Invalid,
  Valid,
  /** Valid, and known to have no undeclared key. */
  Exact,
}

export function hasRequired({ fields, partial }: ShapeOf<'object'>): boolean {
  return !partial && fields.some(({ node }) => !(node.kinds & Kind.Undefined));
}

export function planFields(shape: ShapeOf<'object'>): FieldPlan {
  const allowed = shape.partial ? Kind.Undefined : Kind.None;
  const slots = shape.fields.map(({ key, node }) => new Slot(key, screenOf(node, allowed)));
  return {
    index: new KeyIndex(slots),
    walksKeys: true,
    unscreened: shape.fields.filter((_, position) => !slots[position].screen),
    hasRequired: hasRequired(shape),
    stamp: 0,
    verdict: Verdict.Valid,
  };
}

/** Stamps the fields that pass. When `isThorough`, it goes on after one that does not. */
export function screenFields(object: Properties, plan: FieldPlan, isThorough: boolean): Verdict {
  const { index } = plan;
  const { slots } = index;
  const stamp = ++plan.stamp;
  let unseen = slots.length;
  let verdict = Verdict.Valid;
  if (plan.walksKeys) {
    let previous = index.start;
    let undeclared = 0;
    for (const key in object) {
      const slot = index.follow(previous, key);
      // V8 knows this spelling inside a `for...in`, and makes it free.
      if (slot === undefined || !Object.prototype.hasOwnProperty.call(object, key)) {
        undeclared++;
        continue;
      }
      previous = slot;
      const value = object[key];
      const kind = kindOf(value);
      if (slot.passing & kind || examine(slot.screen!, value, kind)) slot.stamp = stamp;
      else if (isThorough) verdict = Verdict.Invalid;
      else return Verdict.Invalid;
      unseen--;
    }
    if (verdict === Verdict.Invalid) return verdict;
    if (undeclared === 0) verdict = Verdict.Exact;
    else if (undeclared > slots.length + 4) plan.walksKeys = false;
  }
  // A key that was not listed may still be there, as a class's getter.
  for (let position = 0; unseen > 0 && position < slots.length; position++) {
    const slot = slots[position];
    if (slot.stamp === stamp) continue;
    if (slot.screen && !accepts(slot.screen, read(object, slot.key))) return Verdict.Invalid;
    slot.stamp = stamp;
    // A getter may have run this codec again, and stamped over keys that were seen.
    if (plan.stamp === stamp) unseen--;
  }
  return verdict;
}

function accepts(screen: Screen, value: unknown): boolean {
  const kind = kindOf(value);
  return (screen.passing & kind) !== 0 || examine(screen, value, kind);
}

function examine(screen: Screen, value: any, kind: Kind): boolean {
  const { node, texts, object, item, entry } = screen;
  if (typeof value === 'string') {
    for (let index = 0; index < texts.length; index++) if (texts[index] === value) return true;
  } else if (kind === Kind.Object && object !== undefined) {
    const plan: FieldPlan = (object.plan ??= planFields(object.shape));
    const verdict = screenFields(value, plan, false);
    if (verdict === Verdict.Invalid) return false;
    const isSettled = verdict === Verdict.Exact || !screen.isStrict;
    if (isSettled && (plan.hasRequired || !isUnopened(value))) return true;
  } else if (kind === Kind.Object && entry !== undefined) {
    return !isUnopened(value) && acceptsEntries(entry, value);
  } else if (kind === Kind.Array && item !== undefined) {
    return acceptsItems(item, value);
  }
  if (!(node.kinds & kind)) return false;
  const { budget } = state;
  state.budget = 0;
  node.run(value, node, Direction.Is);
  const isValid = state.budget >= 0;
  state.budget = budget;
  return isValid;
}

function acceptsItems(item: Screen, array: readonly unknown[]): boolean {
  state.work += array.length;
  if (item.passing === Kind.Number && item.node.kinds === Kind.Number) return areNumbers(array);
  for (let index = 0; index < array.length; index++) if (!accepts(item, array[index])) return false;
  return true;
}

function acceptsEntries(entry: Screen, record: Properties): boolean {
  for (const key in record) {
    state.work++;
    if (Object.prototype.hasOwnProperty.call(record, key) && !accepts(entry, record[key]))
      return false;
  }
  return true;
}
