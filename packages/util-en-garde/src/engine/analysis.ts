// What can be known of a node in one direction, once the `lazy` shapes in it can be resolved.
import { collect } from '../issues/structure.js';
import { Kind } from './kinds.js';
import type { Node } from './node.js';
import { Direction } from './run.js';
import { childrenOf } from './shape.js';
import { Trait } from './traits.js';

const inspecting = new Set<Node>();

/**
 * Asks a question of the node that meets the input first, behind any wrappers.
 * A definition that cannot be read yet, or that begins with itself, has no answer.
 */
export function inspect<Answer>(
  node: Node,
  direction: Direction,
  ask: (node: Node) => Answer,
): Answer | undefined {
  const { shape } = node;
  const decoding = direction === Direction.Decode;
  if ('from' in shape) return inspect(decoding ? shape.from : shape.to, direction, ask);
  if ('inner' in shape && !(decoding && shape.type === 'recover')) {
    return inspect(shape.inner, direction, ask);
  }
  if (shape.type !== 'lazy') return ask(node);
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
  const find = ({ shape, kinds }: Node): number => {
    if (!('members' in shape)) return kinds;
    const each = shape.members.map((member) => possibleKinds(member, direction));
    return shape.type === 'union'
      ? each.reduce((a, b) => a | b, 0)
      : each.reduce((a, b) => a & b, kinds);
  };
  return inspect(node, direction, find) ?? Kind.All;
}

/** A set of literals outside which a node accepts nothing. */
export function possibleLiterals(node: Node, direction: Direction): unknown[] | undefined {
  return inspect(node, direction, ({ shape, kinds }) => {
    if (shape.type === 'union')
      return collect(shape.members, (member) => possibleLiterals(member, direction));
    if (shape.type === 'literal') return [shape.value];
    if (shape.type === 'recover' && shape.when === 'missing')
      return possibleLiterals(shape.inner, direction)?.concat(undefined);
    return kinds === Kind.Null ? [null] : kinds === Kind.Undefined ? [undefined] : undefined;
  });
}

/** Whether a node has a default or a fallback, which an absent optional key must not get. */
export function suppliesValue({ shape, kinds }: Node): boolean {
  const seesAbsence = (kinds & Kind.Undefined) !== 0;
  return shape.type === 'recover' || (seesAbsence && childrenOf(shape).some(suppliesValue));
}

/** As in io-ts, a foreign codec is asked about `undefined` or `null` even where they are allowed. */
export function isAskedAboutAbsence(node: Node): boolean {
  return (node.traits & Trait.Context) !== 0 && !suppliesValue(node);
}
