/* oxlint-disable typescript/no-unsafe-declaration-merging -- the static block defines the members */
import * as t from 'io-ts';
import { nodeOf } from '../engine/node-of.js';
import type { Shape } from '../engine/shape.js';
import type { Structure } from '../issues/structure.js';
import { adopt, assemble, type Name } from './assemble.js';
import type { Methods } from './method-types.js';
import { defineMethods } from './methods.js';

/** A member of an io-ts type, or `unknown` where the type does not have it. */
type Shown<C, Key extends string> = (C & { readonly [K in Key]?: unknown })[Key];

export interface Codec<C extends t.Any | t.NeverC> extends Methods<C['_A'], C['_O'], C, Codec<C>> {
  pipe: Methods<C['_A'], C['_O'], C, unknown>['pipe'];
  // Repeated from the io-ts class, so that they hover with the comments in `Methods`.
  decode(value: C['_I']): t.Validation<C['_A']>;
  readonly validate: t.Validate<C['_I'], C['_A']>;
  readonly is: t.Is<C['_A']>;
  readonly encode: t.Encode<C['_A'], C['_O']>;
  /**
   * The kind of io-ts type, such as `"UnionType"`.
   *
   * @example
   * eg.array(eg.string)._tag; // 'ArrayType'
   */
  readonly _tag: Shown<C, '_tag'>;
  /**
   * The fields of a partial object.
   *
   * @example
   * eg.partial({ name: eg.string }).props.name.is('Ada'); // true
   */
  readonly props: Shown<C, 'props'>;
  /**
   * The members of a union, an intersection or a tuple.
   *
   * @example
   * eg.union([eg.string, eg.null]).types[0] === eg.string; // true
   */
  readonly types: Shown<C, 'types'>;
  /**
   * The item of an array, or the codec inside a wrapper.
   *
   * @example
   * eg.array(eg.string).type === eg.string; // true
   */
  readonly type: Shown<C, 'type'>;
  /**
   * The value of a literal.
   *
   * @example
   * eg.literal('on').value; // 'on'
   */
  readonly value: Shown<C, 'value'>;
}

/**
 * An io-ts type with `assertDecode`, `.optional`, `.check` and the rest.
 * `eg.*` makes them; the constructor wraps any io-ts type as one.
 *
 * @example
 * const Keys = new Codec(t.keyof({ left: null, right: null }));
 * Keys.optional.assertDecode('left'); // 'left'
 */
export class Codec<C extends t.Any | t.NeverC> extends t.Type<C['_A'], C['_O'], C['_I']> {
  constructor(ioTsCodec: C) {
    const source = nodeOf(ioTsCodec as t.Any).codec;
    super(source.name, source.is, source.validate, source.encode);
    adopt(this, source);
  }

  static {
    defineMethods(this.prototype, this.prototype);
  }
}

/** What a builder returns. Its signature gives the type. */
export function build(shape: Shape, name: Name, structure?: Structure): any {
  return Object.assign(assemble(Codec.prototype, shape, name), structure);
}
