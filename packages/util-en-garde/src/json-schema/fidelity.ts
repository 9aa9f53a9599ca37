import { identity } from 'io-ts';
import type { SelfDescribing } from '../checks/keywords.js';
import { childrenOf, type Node } from '../engine/node.js';
import type { Shape } from '../engine/shape.js';
import { equivalentOf } from './io-ts.js';

/** How much of the input a decoded value still shows, and so which of its rules hold on the wire. */
export const enum Fidelity {
  None,
  /** It has as many items or entries. */
  Size,
  /** It is the input, though what is inside it may have changed. */
  Surface,
  /** It is the input, at every depth. */
  Whole,
}

export function fidelityOf(node: Node, seen = new Map<Node, Fidelity>()): Fidelity {
  if (!seen.has(node)) {
    // A definition that is met again inside itself adds nothing new.
    seen.set(node, Fidelity.Whole);
    const { shape } = equivalentOf(node);
    seen.set(
      node,
      ofShape(shape, (child) => fidelityOf(child, seen)),
    );
  }
  return seen.get(node)!;
}

function ofShape(shape: Shape, ofChild: (node: Node) => Fidelity): Fidelity {
  const ofChildren = (): Fidelity =>
    childrenOf(shape).reduce((least, child) => Math.min(least, ofChild(child)), Fidelity.Whole);
  switch (shape.type) {
    case 'kind':
    case 'literal':
    case 'guard':
    case 'union':
    case 'intersection':
    case 'pipe':
    case 'normalize':
    case 'check':
    case 'annotated':
      return ofChildren();
    case 'array':
      return shape.rest && !shape.lenient ? Fidelity.Surface : Fidelity.None;
    case 'object':
    case 'record':
    case 'collection':
      return Fidelity.Surface;
    case 'lazy':
      return ofChild(shape.resolve());
    case 'convert':
      return (shape.decode as SelfDescribing).keepsSize ? Fidelity.Size : Fidelity.None;
    case 'recover':
      return shape.when === 'missing' ? ofChildren() : Fidelity.None;
    case 'foreign':
      return shape.codec.encode === identity ? Fidelity.Surface : Fidelity.None;
  }
}
