import { isMap, isSet } from '../../issues/collections.js';
import { Role } from '../../issues/fault.js';
import { after, fail, Failure, inside, join } from '../failure.js';
import { Kind } from '../kinds.js';
import { type Family, type Node, Trait } from '../node.js';
import { enter } from '../place.js';
import { Direction, type Place, type Run } from '../run.js';
import { everyWay, runnerOf } from '../runners.js';
import type { ShapeOf } from '../shape.js';
import { failRepeatedKey } from './records.js';

const family: Family<'collection'> = {
  mapChildren: ({ key, item }, change) => ({
    key: key && change(key, 'key'),
    item: change(item, 'item'),
  }),
  traits: ({ key, item }) => ((key?.traits ?? Trait.None) | item.traits) & Trait.Inherited,
  profile: () => ({ kinds: Kind.Object }),
  runners: /* @__PURE__ */ everyWay(runCollection),
};

export function collectionShape(key: Node | undefined, item: Node): ShapeOf<'collection'> {
  return { type: 'collection', family, key, item };
}

function runCollection(
  collection: unknown,
  node: Node<'collection'>,
  run: Run,
  place?: Place,
): unknown {
  const { key: keys, item: items } = node.shape;
  if (!(keys ? isMap(collection) : isSet(collection))) return fail(collection, node, run);
  // The items of a Set are its keys.
  const entries = new Map<unknown, unknown>();
  let failure: Failure | undefined;
  let isChanged = false;
  let index = 0;

  const visit = (value: unknown, child: Node, at: string | number, isKey: boolean): unknown => {
    const inner = enter(place, at, Role.Entry, child, value);
    let next = runnerOf(child, run)(value, child, after(failure, run), inner);
    // Items that encode alike say the same, so a Set loses nothing by writing one of them.
    if (
      isKey &&
      (keys || run.direction === Direction.Decode) &&
      entries.has(next) &&
      !(next instanceof Failure)
    )
      next = failRepeatedKey(value, child, run);
    if (next instanceof Failure)
      failure = join(failure, inside(next, collection, at, Role.Entry, child, value), run);
    isChanged ||= !Object.is(next, value);
    return next;
  };

  for (const [key, item] of (collection as Set<unknown>).entries()) {
    // A path holds only strings and numbers, so any other entry goes by its position.
    const at = keys && (typeof key === 'string' || typeof key === 'number') ? key : index;
    const name = visit(key, keys ?? items, at, true);
    entries.set(name, keys && !failure?.stop && visit(item, items, at, false));
    if (failure?.stop) break;
    index++;
  }
  if (failure || !isChanged) return failure ?? collection;
  return keys ? entries : new Set(entries.keys());
}
