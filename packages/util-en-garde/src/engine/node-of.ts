import * as t from 'io-ts';
import { kindName, quote } from '../issues/text.js';
import { profileOf } from './facts.js';
import { Kind } from './kinds.js';
import { Node } from './node.js';
import { foreignShape } from './rules/foreign.js';
import { kindShape } from './rules/leaves.js';
import { stockProfile } from './stock.js';

/** Where a codec of ours keeps its node. A clone copies it, which `nodeOf` sees through. */
export const NODE = Symbol('node');

// `.nullable` and `.optional` are unions with these two of io-ts's own.
const foreignNodes = new WeakMap<object, Node>([
  [t.null, new Node(kindShape(Kind.Null), t.null)],
  [t.undefined, new Node(kindShape(Kind.Undefined), t.undefined)],
]);

/** `key` says where the codec was declared, should it turn out not to be one. */
export function nodeOf(codec: t.Any & { readonly [NODE]?: Node }, key?: string): Node {
  const node = codec?.[NODE];
  if (node?.codec === codec && node) {
    const { is, validate, encode } = node;
    if (validate === codec.validate && is === codec.is && encode === codec.encode) return node;
  }
  if (typeof codec?.validate !== 'function' || typeof codec.is !== 'function') {
    const hint = codec === undefined ? '. If it is declared later, wrap it in eg.lazy' : '';
    const place = key === undefined ? '' : ` for ${quote(key)}`;
    throw new TypeError(`Expected a codec${place}, received ${kindName(codec)}${hint}`);
  }
  if (!foreignNodes.has(codec)) foreignNodes.set(codec, foreignNode(codec));
  return foreignNodes.get(codec)!;
}

function foreignNode(codec: t.Any): Node {
  const shape = foreignShape(codec, (direction) =>
    stockProfile(codec, (part) => profileOf(nodeOf(part), direction)),
  );
  return new Node(shape, codec);
}
