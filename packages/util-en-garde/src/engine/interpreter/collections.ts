import { Role } from '../../issues/fault.js';
import { fail, failAt, Failure } from '../failure.js';
import type { Direction, Node, Run } from '../node.js';
import type { ShapeOf } from '../shape.js';
import { state } from '../state.js';
import { link, type Link, type Runners } from './link.js';

export function runCollection(
  node: Node,
  shape: ShapeOf<'collection'>,
  direction: Direction,
  runners: Runners,
): Run {
  const keys = shape.key && link(shape.key, direction, runners);
  const items = link(shape.item, direction, runners);
  return (collection) => {
    if (!(collection instanceof (keys ? Map : Set))) return fail(node, collection);
    const entries: [unknown, unknown][] = [];
    let failure: Failure | undefined;
    let changed = false;

    const visit = (child: Link, value: unknown, place: string | number): unknown => {
      if (state.budget < 0) return value;
      const next = child.run(value, place);
      if (next instanceof Failure) {
        failure = failAt(failure, next, collection, place, Role.Entry, child.node, value);
      }
      changed ||= !Object.is(next, value);
      return next;
    };

    for (const [key, item] of collection.entries()) {
      // A path holds only strings and numbers, so any other entry goes by its position.
      const place =
        keys && (typeof key === 'string' || typeof key === 'number') ? key : entries.length;
      entries.push([keys && visit(keys, key, place), visit(items, item, place)]);
      if (state.budget < 0) break;
    }
    if (failure || !changed) return failure ?? collection;
    return keys ? new Map(entries) : new Set(entries.map(([, item]) => item));
  };
}
