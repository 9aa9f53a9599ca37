// Reading `object[key]` for many keys at one place is a slow look-up each time, whereas `for...in`
// reads by position. So an object's fields are first screened in the order that the data has them.
import { Kind, kindOf } from '../kinds.js';
import { type Properties, read } from '../properties.js';
import { Direction } from '../run.js';
import type { Field, ShapeOf } from '../shape.js';
import { state } from '../state.js';
import { Trait } from '../traits.js';
import { KeyIndex, Slot } from './key-index.js';

export interface FieldPlan {
  /** Dropped once the data turns out to have far more keys than the codec. */
  index: KeyIndex | undefined;
  /** The fields that screening must leave alone, since they may run only once and in order. */
  readonly unscreened: readonly Field[];
  /** Whether some field is sure to refuse being absent. */
  readonly hasRequired: boolean;
  stamp: number;
}

export function hasRequired({ fields, partial }: ShapeOf<'object'>): boolean {
  return !partial && fields.some(({ node }) => !(node.kinds & Kind.Undefined));
}

export function planFields(shape: ShapeOf<'object'>): FieldPlan {
  const { fields, partial } = shape;
  const slots = fields.map(({ key, node }) => {
    const passing = node.passing | (partial ? Kind.Undefined : Kind.None);
    return new Slot(key, node, node.traits & Trait.Effects ? Kind.All : passing);
  });
  const unscreened = fields.filter(({ node }) => node.traits & Trait.Effects);
  return { index: new KeyIndex(slots), unscreened, hasRequired: hasRequired(shape), stamp: 0 };
}

/** Whether all the fields without effects are valid. It expects, and may halt, a quiet run. */
export function screenFields(object: Properties, plan: FieldPlan, index: KeyIndex): boolean {
  const { slots } = index;
  const stamp = (plan.stamp = (plan.stamp + 1) & 0xfffffff);
  let previous = index.start;
  let unseen = slots.length;
  let undeclared = 0;
  for (const key in object) {
    const slot = index.follow(previous, key);
    // V8 knows this spelling inside a `for...in`, and makes it free.
    if (slot === undefined || !Object.prototype.hasOwnProperty.call(object, key)) {
      undeclared++;
      continue;
    }
    if (!accepts(slot, object[key])) return false;
    slot.stamp = stamp;
    previous = slot;
    unseen--;
  }
  if (undeclared > slots.length + 4) plan.index = undefined;
  // A key that was not listed may still be there, as a class's getter.
  for (let position = 0; unseen > 0 && position < slots.length; position++) {
    const slot = slots[position];
    if (slot.stamp === stamp) continue;
    if (slot.passing !== Kind.All && !accepts(slot, read(object, slot.key!))) return false;
    unseen--;
  }
  return true;
}

function accepts({ passing, node }: Slot, value: unknown): boolean {
  if (passing & kindOf(value)) return true;
  node.run(value, node, Direction.Is);
  return state.budget >= 0;
}
