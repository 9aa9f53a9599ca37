// Opens a slot as one value.
import type { Node } from '../engine/node.js';
import type { Open } from './containers.js';
import { Leaf } from './leaves.js';
import { literalReader, readText, Unreadable } from './scalars.js';
import { isEmpty, isUpload, type Slot } from './slot.js';

const REPEATED = /* @__PURE__ */ new Unreadable('type', 'must be sent only once');
const NESTED = /* @__PURE__ */ new Unreadable('type', 'must be one value, with no names below it');
const NOT_TEXT = /* @__PURE__ */ new Unreadable('type', 'must be text');

function singleValue(slot: Slot, keepsSpaces: boolean): unknown {
  if (slot.children && slot.filled().length > 0) return NESTED;
  let found: unknown;
  for (const value of slot.values) {
    if (isEmpty(value, keepsSpaces)) continue;
    if (found !== undefined) return REPEATED;
    found = value;
  }
  return found === undefined || typeof found === 'string' || isUpload(found) ? found : NOT_TEXT;
}

function openText(keepsSpaces: boolean, read: (text: string) => unknown): Open {
  return (slot) => {
    const value = singleValue(slot, keepsSpaces);
    return typeof value === 'string' ? read(value) : value;
  };
}

export function openLiterals(literals: readonly unknown[]): Open {
  const hasString = literals.some((literal) => typeof literal === 'string');
  return openText(hasString, literalReader(literals));
}

export function openLeaf({ shape }: Node, leaf: Leaf): Open {
  if (shape.type === 'literal') return openLiterals([shape.value]);
  if (leaf === Leaf.Anything) return ({ submitted = {} }) => submitted;
  if (leaf === Leaf.List)
    return ({ submitted = [] }) => (typeof submitted === 'string' ? [submitted] : submitted);
  return openText(leaf === Leaf.String, (text) => readText(leaf, text));
}
