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

// io-ts has one of each of these, and calling one would cost more than its test.
const PRIMITIVES = [
  [t.null, Kind.Null],
  [t.undefined, Kind.Undefined],
  [t.string, Kind.String],
  [t.number, Kind.Number],
  [t.boolean, Kind.Boolean],
] as const;

const foreignNodes = new WeakMap<object, Node>(
  PRIMITIVES.map(([codec, kind]) => [codec, new Node(kindShape(kind), codec)]),
);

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
