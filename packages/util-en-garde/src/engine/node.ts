import * as t from 'io-ts';
import type { Fault } from '../issues/fault.js';
import { kindName, quote } from '../issues/text.js';
import { interpreterOf } from './interpreter/index.js';
import { Kind, kindsOf, passingKindsOf } from './kinds.js';
import type { Run } from './run.js';
import type { Shape, ShapeOf } from './shape.js';
import { type Trait, traitsOf } from './traits.js';

/** A codec as the engine sees it: its shape, and what has been worked out from that. */
export class Node<Type extends Shape['type'] = Shape['type']> {
  declare readonly shape: ShapeOf<Type>;
  /** The codec that contexts and issues name. */
  declare readonly codec: t.Any;
  /** It accepts no other kinds. */
  declare readonly kinds: Kind;
  /** It accepts these kinds unchanged, so its parent need not ask. */
  declare readonly passing: Kind;
  declare traits: Trait;
  /** The interpreter's runner for its shape, until the compiler replaces it. */
  declare run: Run;
  /** Once compiled, a quick test that holds only for values that it accepts unchanged. */
  declare screen: ((value: unknown) => boolean) | undefined;
  /** How much work it has done, or -1 once it needs no more watching. */
  declare heat: number;
  /** Whatever its runner keeps between runs. */
  declare plan: any;
  /** The fault that it gives any value of the wrong kind, to copy from. */
  declare refusal: Fault | undefined;
  /** The codec's own functions, to notice when a subclass has replaced one. */
  declare is: unknown;
  declare validate: unknown;
  declare encode: unknown;

  constructor(shape: Shape, codec: t.Any) {
    this.shape = shape as ShapeOf<Type>;
    this.codec = codec;
    this.kinds = kindsOf(shape);
    this.passing = passingKindsOf(shape);
    this.traits = traitsOf(shape);
    this.run = interpreterOf(shape);
    this.heat = 0;
    this.screen = this.plan = this.refusal = this.is = this.validate = this.encode = undefined;
  }
}

/** Where a codec of ours keeps its node. A clone copies it, which `nodeOf` sees through. */
export const NODE = Symbol('node');

// `.nullable` and `.optional` are unions with these two of io-ts's own.
const foreignNodes = new WeakMap<object, Node>([
  [t.null, new Node({ type: 'kind', kinds: Kind.Null }, t.null)],
  [t.undefined, new Node({ type: 'kind', kinds: Kind.Undefined }, t.undefined)],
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
  if (!foreignNodes.has(codec))
    foreignNodes.set(codec, new Node({ type: 'foreign', codec }, codec));
  return foreignNodes.get(codec)!;
}
