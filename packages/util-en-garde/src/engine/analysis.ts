import { collect } from '../issues/structure.js';
import { Kind, kindOf } from './kinds.js';
import { Direction, type Node } from './node.js';
import type { Shape } from './shape.js';
import { hasTrait, Trait } from './traits.js';

const inspecting = new Set<Node>();

/**
 * Asks a question of the shape that meets the input first, behind any wrappers.
 * A definition that cannot be read yet, or that begins with itself, has no answer.
 */
export function inspect<Answer>(
  node: Node,
  direction: Direction,
  ask: (shape: Shape) => Answer,
): Answer | undefined {
  const { shape } = node;
  const decoding = direction === Direction.Decode;
  if ('from' in shape) return inspect(decoding ? shape.from : shape.to, direction, ask);
  if ('inner' in shape && !(decoding && shape.type === 'recover')) {
    return inspect(shape.inner, direction, ask);
  }
  if (shape.type !== 'lazy') return ask(shape);
  if (inspecting.has(node)) return undefined;
  inspecting.add(node);
  try {
    return inspect(shape.resolve(), direction, ask);
  } catch {
    return undefined;
  } finally {
    inspecting.delete(node);
  }
}

/** The kinds that a node might accept. It refuses all others. */
export function possibleKinds(node: Node, direction: Direction): Kind {
  const kindsOf = (shape: Shape): number => {
    switch (shape.type) {
      case 'kind':
      case 'guard':
        return shape.kinds;
      case 'literal':
        return kindOf(shape.value);
      case 'object':
      case 'record':
      case 'collection':
        return Kind.Object;
      case 'array':
      case 'tuple':
        return Kind.Array;
      case 'union':
        return shape.members.reduce((all, member) => all | possibleKinds(member, direction), 0);
      case 'intersection':
        return shape.members.reduce((all, member) => all & possibleKinds(member, direction), -1);
      default:
        return Kind.All;
    }
  };
  return inspect(node, direction, kindsOf) ?? Kind.All;
}

/** The kinds that a node is sure to accept unchanged, so that its parent need not ask it. */
export function passingKinds(node: Node, direction: Direction): Kind {
  if (direction === Direction.Encode && !hasTrait(node, Trait.Encodes)) return Kind.All;
  const { shape } = node;
  switch (shape.type) {
    case 'kind':
      return shape.kinds;
    case 'annotated':
      return passingKinds(shape.inner, direction);
    case 'union': {
      let passing: number = shape.keeps ?? Kind.None;
      let claimed = 0;
      for (const member of shape.members) {
        const possible = possibleKinds(member, direction);
        passing |= passingKinds(member, direction) & possible & ~claimed;
        claimed |= possible;
      }
      return passing;
    }
    default:
      return Kind.None;
  }
}

/** The values of a shape that accepts exactly a set of literals, and does nothing else. */
export function exactLiterals(
  shape: Shape,
  ofMember = (member: Node): unknown[] | undefined => exactLiterals(member.shape),
): unknown[] | undefined {
  if (shape.type === 'union') return collect(shape.members, ofMember);
  // NaN equals nothing, which a Set or a Map would not respect.
  if (shape.type === 'literal') return Number.isNaN(shape.value) ? [] : [shape.value];
  if (shape.type !== 'kind') return undefined;
  return shape.kinds === Kind.Null
    ? [null]
    : shape.kinds === Kind.Undefined
      ? [undefined]
      : undefined;
}

/** A set of literals outside which a node accepts nothing. */
export function possibleLiterals(node: Node, direction: Direction): unknown[] | undefined {
  return inspect(node, direction, (shape) =>
    exactLiterals(shape, (member) => possibleLiterals(member, direction)),
  );
}

/** Whether a node has a default or a fallback, which an absent optional key must not get. */
export function suppliesValue({ shape }: Node): boolean {
  return shape.type === 'recover' || ('inner' in shape && suppliesValue(shape.inner));
}
