// What is known of a node without resolving a `lazy`. A definition may not be readable yet when a
// codec is derived, or may be the very function that derives it.
import { fieldsOf } from '../codec/fields.js';
import { profileOf } from '../engine/facts.js';
import { Kind } from '../engine/kinds.js';
import { childrenOf, type Node } from '../engine/node.js';
import { Direction } from '../engine/run.js';
import type { Field } from '../engine/shape.js';
import { equivalentOf } from '../io-ts/equivalent.js';
import { isTagged, type Structure } from '../issues/structure.js';

function innerOf(node: Node): Node[] {
  return childrenOf(node.shape, (link) => link === 'whole');
}

/** The nodes that meet a node's own value: itself, and those behind wrappers, unions and intersections. */
export function frontsOf(start: Node): Node[] {
  const nodes = new Set([equivalentOf(start)]);
  for (const node of nodes) for (const inner of innerOf(node)) nodes.add(equivalentOf(inner));
  return [...nodes];
}

/** The fields of an intersection's parts. The alternatives of a union may each have their own. */
export function fieldsOfParts(parts: readonly Node[]): Field[] {
  const isOneObject = (part: Node): boolean =>
    frontsOf(part).every(({ shape }) => !['union', 'lazy', 'convert', 'pipe'].includes(shape.type));
  return parts.filter(isOneObject).flatMap(fieldsOf);
}

/** The kinds that a node might decode. */
export function kindsOf(source: Node): Kind {
  const node = equivalentOf(source);
  const { shape } = node;
  switch (shape.type) {
    case 'lazy':
    case 'foreign':
      return Kind.All;
    case 'object':
      return Kind.Object;
    case 'intersection':
      return shape.members.reduce((all, member) => all & kindsOf(member), Kind.All);
    case 'recover':
      if (shape.when === 'invalid') return Kind.All;
      return kindsOf(shape.inner) | (shape.when === 'null' ? Kind.Null : Kind.Undefined);
    default: {
      const inner = innerOf(node);
      if (inner.length === 0) return profileOf(node, Direction.Decode).kinds;
      return inner.reduce((any, member) => any | kindsOf(member), Kind.None);
    }
  }
}

/** Whether there may be an object or a record anywhere in a node. */
export function holdsKeys(start: Node): boolean {
  const nodes = new Set([start]);
  for (const node of nodes) {
    const { shape } = equivalentOf(node);
    if (shape.type === 'object' || shape.type === 'record' || shape.type === 'lazy') return true;
    for (const child of childrenOf(shape)) nodes.add(child);
  }
  return false;
}

/** Whether a foreign type shows the fields of an object anywhere, as a clone of `t.type` does. */
export function showsKeys(codec: Structure): boolean {
  const parts = new Set([codec]);
  for (const part of parts) {
    if (part.props || isTagged(part, 'Recursive', 'Lazy')) return true;
    if (part._tag === undefined) continue;
    for (const inner of [part.type, part.codomain, ...(part.types ?? [])])
      if (inner) parts.add(inner);
  }
  return false;
}

/** Whether the keys that come out of a node may be others than those that went in. */
export function converts(node: Node): boolean {
  return frontsOf(node).some(({ shape }) => shape.type === 'convert' || shape.type === 'foreign');
}
