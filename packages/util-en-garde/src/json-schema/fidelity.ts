import { identity } from 'io-ts';
import type { SelfDescribing } from '../checks/keywords.js';
import { reachable } from '../engine/facts.js';
import { childrenOf, type Node, Trait } from '../engine/node.js';
import { takesEveryKey } from '../engine/rules/records.js';
import type { Shape } from '../engine/shape.js';
import { equivalentOf } from '../io-ts/equivalent.js';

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

export function fidelityOf(root: Node): Fidelity {
  // A recursion without an end is refused where it is described.
  if (root.traits & Trait.Recurses && !reachable(root).isComplete) return Fidelity.Surface;
  const seen = new Map<Node, Fidelity>();
  const ofNode = (node: Node): Fidelity => {
    if (!seen.has(node)) {
      // A definition that is met again inside itself adds nothing new.
      seen.set(node, Fidelity.Whole);
      seen.set(node, ofShape(equivalentOf(node).shape, ofNode));
    }
    return seen.get(node)!;
  };
  return ofNode(root);
}

function ofShape(shape: Shape, ofChild: (node: Node) => Fidelity): Fidelity {
  const children = childrenOf(shape);
  const ofChildren = (): Fidelity =>
    children.reduce((least, child) => Math.min(least, ofChild(child)), Fidelity.Whole);
  const ofContainer = (keepsKeys: boolean): Fidelity =>
    keepsKeys &&
    ofChildren() === Fidelity.Whole &&
    !children.some(({ traits }) => traits & (Trait.HasDefault | Trait.Erases))
      ? Fidelity.Whole
      : Fidelity.Surface;
  switch (shape.type) {
    case 'kind':
    case 'literal':
    case 'guard':
    case 'union':
    case 'pipe':
    case 'check':
    case 'annotated':
      return ofChildren();
    case 'normalize':
      // The schema is of an input that is normal already.
      return ofChildren();
    case 'intersection':
      return Math.min(
        ofChildren(),
        shape.unknownKeys === 'strip' ? Fidelity.Surface : Fidelity.Whole,
      );
    case 'array':
      return shape.rest && !shape.lenient ? ofContainer(true) : Fidelity.None;
    case 'object':
      return ofContainer(
        shape.unknownKeys !== 'strip' && shape.fields.every(({ key, wireKey }) => key === wireKey),
      );
    case 'record':
      return ofContainer(shape.unknownKeys === 'refuse' || takesEveryKey(equivalentOf(shape.key)));
    case 'collection':
      return Fidelity.Surface;
    case 'lazy':
      return ofChild(shape.resolve());
    case 'convert':
      return (shape.decode as SelfDescribing).keepsSize ? Fidelity.Size : Fidelity.None;
    case 'recover':
      return shape.when === 'invalid' ? Fidelity.None : ofChildren();
    case 'foreign':
      return shape.codec.encode === identity ? Fidelity.Surface : Fidelity.None;
  }
}
