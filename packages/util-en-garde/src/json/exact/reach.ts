import { hasTrait, MOST_DEFINITIONS } from '../../engine/facts.js';
import { childrenOf, type Link, type Node, Trait } from '../../engine/node.js';
import type { Shape } from '../../engine/shape.js';
import { wantOf } from './leaves.js';

/** Makes a test of whether any shape inside a node is of some sort. In doubt it says yes. */
function reaches(
  isSought: (shape: Shape) => boolean,
  inside: (shape: Shape) => readonly Node[],
): (node: Node) => boolean {
  const known = new WeakMap<Node, boolean>();
  return (start) => {
    const answer = known.get(start);
    if (answer !== undefined) return answer;
    const seen = new Set([start]);
    let definitions = 0;
    for (const node of seen) {
      const { shape } = node;
      if (known.get(node) === false) continue;
      if (known.get(node) || isSought(shape) || definitions > MOST_DEFINITIONS) {
        known.set(start, true);
        return true;
      }
      if (shape.type === 'lazy') definitions++;
      for (const child of inside(shape)) seen.add(child);
    }
    for (const node of seen) known.set(node, false);
    return false;
  };
}

function allInside(shape: Shape): readonly Node[] {
  return shape.type === 'lazy' ? [shape.resolve()] : childrenOf(shape);
}

/** Whether a child is given the parsed value or a part of it, and not something made from it. */
export function isOnWire(shape: Shape, link: Link): boolean {
  if (link !== 'result') return link !== 'key' && shape.type !== 'collection';
  return shape.type === 'pipe' && !hasTrait(shape.from, Trait.Changes) && !needsSource(shape.from);
}

export function wireChildren(shape: Shape): readonly Node[] {
  return shape.type === 'lazy'
    ? [shape.resolve()]
    : childrenOf(shape, (link) => isOnWire(shape, link));
}

function wantsSource(shape: Shape): boolean {
  return wantOf(shape) !== 0;
}

function isShownInput(shape: Shape): boolean {
  if (shape.type === 'check') return shape.keys !== undefined;
  return shape.type === 'foreign' || isLenient(shape);
}

function isLenient(shape: Shape): boolean {
  return shape.type === 'array' && shape.lenient?.onDrop !== undefined;
}

/** Whether a node may hand the issues of some rows to an `onDrop`. */
export const dropsRows = /* @__PURE__ */ reaches(isLenient, wireChildren);

/** Whether a node has a use for the source text. */
export const needsSource: (node: Node) => boolean = /* @__PURE__ */ reaches(
  wantsSource,
  wireChildren,
);

/**
 * Whether a user's code may be shown the input: in an io-ts context, in dropped rows' issues,
 * or as an invalid field beside those that `checkFields` names.
 */
export const showsInput = /* @__PURE__ */ reaches(isShownInput, allInside);
