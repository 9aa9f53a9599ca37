import type * as t from 'io-ts';
import { kindName, quote } from '../issues/text.js';
import type { Shape } from './shape.js';
import { type Trait, traitsOf } from './traits.js';

/** The three things to do with a shape. They differ at its leaves; containers serve all three. */
export const enum Direction {
  Decode,
  Is,
  Encode,
}

/**
 * Returns the value, a changed copy or a `Failure`. A container passes the key
 * that it found the value under.
 */
export type Run = (value: any, key?: any) => unknown;

/** A codec as the engine sees it: its shape, and what has been worked out from that. */
export class Node {
  declare readonly shape: Shape;
  /** The codec that contexts and issues name. */
  declare readonly codec: t.Any;
  declare traits: Trait;
  /** The codec's own functions, to notice when a subclass has replaced one. */
  declare is: unknown;
  declare validate: unknown;
  declare encode: unknown;
  declare expected: string | undefined;
  /** By direction, the interpreter's runners. */
  declare readonly runners: (Run | undefined)[];
  /** By direction, what a call from outside runs: interpreted at first, compiled later. */
  declare readonly entries: (Run | undefined)[];

  constructor(shape: Shape, codec: t.Any) {
    this.shape = shape;
    this.codec = codec;
    this.traits = traitsOf(shape);
    this.is = this.validate = this.encode = this.expected = undefined;
    this.runners = [undefined, undefined, undefined];
    this.entries = [undefined, undefined, undefined];
  }
}

/** Where a codec of ours keeps its node. A clone copies it, which `nodeOf` sees through. */
export const NODE = Symbol('node');

const foreignNodes = new WeakMap<object, Node>();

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
  if (!foreignNodes.has(codec))
    foreignNodes.set(codec, new Node({ type: 'foreign', codec }, codec));
  return foreignNodes.get(codec)!;
}
