import { Kind } from '../../engine/kinds.js';
import type { Node } from '../../engine/node.js';
import { childrenOf, type Shape, type ShapeOf } from '../../engine/shape.js';
import { MOST_DEFINITIONS } from '../../engine/traits.js';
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

/** The children that are given the parsed value or a part of it, and not something made from it. */
export function wireChildren(shape: Shape): readonly Node[] {
  switch (shape.type) {
    case 'convert':
      return [shape.from];
    case 'pipe':
      return mayChange(shape.from) ? [shape.from] : [shape.from, shape.to];
    case 'record':
      return [shape.item];
    case 'collection':
      return [];
    default:
      return allInside(shape);
  }
}

export function takesEveryKey({ key: { shape } }: ShapeOf<'record'>): boolean {
  return shape.type === 'kind' && (shape.kinds & Kind.String) !== 0;
}

/** Whether decoding may give anything but the very value that it was given. */
const mayChange = /* @__PURE__ */ reaches((shape) => {
  if (shape.type === 'record') return !takesEveryKey(shape);
  if (shape.type === 'exact') return !shape.strict;
  if (shape.type === 'tuple') return !shape.rest;
  return (
    shape.type === 'convert' ||
    shape.type === 'recover' ||
    isShownInput(shape) ||
    wantsSource(shape)
  );
}, allInside);

function wantsSource(shape: Shape): boolean {
  return wantOf(shape) !== 0;
}

function isShownInput(shape: Shape): boolean {
  return shape.type === 'foreign' || isLenient(shape);
}

function isLenient(shape: Shape): boolean {
  return shape.type === 'array' && shape.onDrop !== undefined;
}

/** Whether a node may hand the issues of some rows to an `onDrop`. */
export const dropsRows = /* @__PURE__ */ reaches(isLenient, wireChildren);

/** Whether a node has a use for the source text. */
export const needsSource = /* @__PURE__ */ reaches(wantsSource, wireChildren);

/** Whether a user's code may be shown the input: in an io-ts context, or in dropped rows' issues. */
export const showsInput = /* @__PURE__ */ reaches(isShownInput, allInside);
