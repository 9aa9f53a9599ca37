// Places are kept on the way in, and only on the way to a node that needs one.
import type * as t from 'io-ts';
import { descend, type Fault, Role } from '../issues/fault.js';
import { hasTrait } from './facts.js';
import { type Node, Trait } from './node.js';
import type { Place } from './run.js';

/** The place of a child that is one step inside its parent. */
export function enter(
  outer: Place | undefined,
  key: string | number,
  role: Role,
  child: Node,
  actual: unknown,
): Place | undefined {
  if (outer === undefined || !hasTrait(child, Trait.NeedsPlace)) return undefined;
  return { key, role, codec: child.codec, actual, outer, context: undefined };
}

export function contextOf(place: Place): t.Context {
  if (place.context) return place.context;
  let length = 0;
  let known = place;
  for (; !known.context; known = known.outer!) length++;
  const start = known.context;
  // oxlint-disable-next-line unicorn/no-new-array -- the exact size saves a reallocation
  const context = new Array<t.ContextEntry>((length += start.length));
  for (let index = 0; index < start.length; index++) context[index] = start[index];
  for (let step = place; step !== known; step = step.outer!)
    context[--length] = { key: String(step.key), type: step.codec, actual: step.actual };
  return (place.context = context);
}

/** Gives faults that count from one place the steps that lead there from another. */
export function climb(faults: Fault[], from: Place, to: Place): Fault[] {
  for (let step = from; step !== to; step = step.outer!) descend(faults, step, step.outer!.actual);
  return faults;
}

export function isSamePath(a: Place | undefined, b: Place | undefined): boolean {
  if (!a || !b || a === b) return a === b;
  if (a.role >= Role.Member) return isSamePath(a.outer, b);
  if (b.role >= Role.Member) return isSamePath(a, b.outer);
  return a.key === b.key && isSamePath(a.outer, b.outer);
}
