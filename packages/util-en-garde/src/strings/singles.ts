// Opens a slot as one value.
import { childrenOf, type Node } from '../engine/node.js';
import { Leaf, leafOf } from './leaves.js';
import { literalReader, readText, Unreadable } from './scalars.js';
import { isEmpty, isUpload, type Slot } from './slot.js';

const REPEATED = /* @__PURE__ */ new Unreadable('type', 'must be sent only once');
const NESTED = /* @__PURE__ */ new Unreadable('type', 'must be one value, with no names below it');
const NOT_TEXT = /* @__PURE__ */ new Unreadable('type', 'must be text');

/** How a codec for one value reads it. */
export class Single {
  constructor(
    readonly keepsSpaces: boolean,
    readonly read: (text: string) => unknown,
  ) {}

  /** The value in a slot, `undefined` if it is blank, or an `Unreadable`. */
  open(slot: Slot): unknown {
    if (slot.children && slot.filled().length > 0) return NESTED;
    const { values } = slot;
    let found: unknown;
    for (let index = 0; index < values.length; index++) {
      if (isEmpty(values[index], this.keepsSpaces)) continue;
      if (found !== undefined) return REPEATED;
      found = values[index];
    }
    if (typeof found === 'string') return this.read(found);
    return found === undefined || isUpload(found) ? found : NOT_TEXT;
  }
}

export function singleOfLiterals(literals: readonly unknown[]): Single {
  const hasString = literals.some((literal) => typeof literal === 'string');
  return new Single(hasString, literalReader(literals));
}

/** The members of nested unions, less `null` and `undefined`. */
function alternativesOf(node: Node): Node[] {
  if (node.shape.type === 'union') return node.shape.members.flatMap(alternativesOf);
  return leafOf(node) === Leaf.Nothing ? [] : [node];
}

/** For a leaf or a set of literals, which reads one value and no list or object. */
export function singleOf(node: Node): Single | undefined {
  const shapes = alternativesOf(node).map(({ shape }) => shape);
  if (shapes.length > 0 && shapes.every((shape) => shape.type === 'literal'))
    return singleOfLiterals(shapes.map(({ value }) => value));
  const leaf = leafOf(node);
  if (leaf === undefined || [Leaf.Nothing, Leaf.List, Leaf.Anything].includes(leaf))
    return undefined;
  return new Single(leaf === Leaf.String, (text) => readText(leaf, text));
}

/** The same for one behind checks, defaults and conversions, if nothing else meets its text. */
export function singleBehind(node: Node): Single | undefined {
  const single = singleOf(node);
  if (single) return single;
  const { shape } = node;
  const inner =
    shape.type === 'union' ? alternativesOf(node) : childrenOf(shape, (link) => link === 'whole');
  return inner.length === 1 && shape.type !== 'lazy' && shape.type !== 'intersection'
    ? singleBehind(inner[0])
    : undefined;
}
