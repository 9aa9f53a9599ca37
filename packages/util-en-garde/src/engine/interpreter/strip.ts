import type { Node } from '../node.js';
import { copyHidden, type Properties, write } from '../properties.js';
import { KeyIndex, Slot } from './key-index.js';

function indexOf(node: Node<'exact'>): KeyIndex {
  return (node.plan ??= new KeyIndex([...node.shape.keys].map((key) => new Slot(key))));
}

export function hasOnlyKeys(object: Properties, node: Node<'exact'>): boolean {
  const index = indexOf(node);
  let previous = index.start;
  for (const key in object) {
    const slot = index.follow(previous, key);
    if (slot) previous = slot;
    else if (Object.prototype.hasOwnProperty.call(object, key)) return false;
  }
  return true;
}

/** A copy with only the declared keys, in the order that the data has them. */
export function strip(object: Properties, node: Node<'exact'>): Properties {
  const index = indexOf(node);
  const copy: Properties = {};
  let previous = index.start;
  let unseen = index.slots.length;
  for (const key in object) {
    const slot = index.follow(previous, key);
    if (!slot || !Object.prototype.hasOwnProperty.call(object, key)) continue;
    if (slot.isInherited) write(copy, key, object[key]);
    else copy[key] = object[key];
    previous = slot;
    unseen--;
  }
  return unseen > 0 ? copyHidden(copy, object, node.shape.keys) : copy;
}
