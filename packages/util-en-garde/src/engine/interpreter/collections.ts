import { isMap, isSet } from '../../issues/collections.js';
import { Role } from '../../issues/fault.js';
import { fail, failAt, Failure } from '../failure.js';
import type { Node } from '../node.js';
import { type Direction, enter } from '../run.js';
import { state } from '../state.js';

export function runCollection(
  collection: unknown,
  node: Node<'collection'>,
  direction: Direction,
): unknown {
  const { key: keys, item: items } = node.shape;
  if (!(keys ? isMap(collection) : isSet(collection))) return fail(node, collection);
  const entries: [unknown, unknown][] = [];
  let failure: Failure | undefined;
  const { context } = state;
  let changed = false;

  const visit = (value: unknown, child: Node, place: string | number): unknown => {
    if (state.budget < 0) return value;
    const next = enter(value, child, direction, place)(value, child, direction);
    state.context = context;
    if (next instanceof Failure)
      failure = failAt(failure, next, collection, place, Role.Entry, child, value);
    changed ||= !Object.is(next, value);
    return next;
  };

  for (const [key, item] of (collection as Set<unknown>).entries()) {
    // A path holds only strings and numbers, so any other entry goes by its position.
    const place =
      keys && (typeof key === 'string' || typeof key === 'number') ? key : entries.length;
    entries.push([keys && visit(key, keys, place), visit(item, items, place)]);
    if (state.budget < 0) break;
  }
  if (failure || !changed) return failure ?? collection;
  return keys ? new Map(entries) : new Set(entries.map(([, item]) => item));
}
