/* oxlint-disable typescript/no-unsafe-declaration-merging -- the static block defines the members */
import * as t from 'io-ts';
import { nodeOf } from '../engine/node-of.js';
import type { Shape } from '../engine/shape.js';
import type { Check } from '../issues/problem.js';
import type { Structure } from '../issues/structure.js';
import { adopt, assemble, type Name } from './assemble.js';
import type { If } from './inference.js';
import { hasInstance, type IoTsClass } from './io-ts-class.js';
import type { Methods } from './method-types.js';
import { defineMethods } from './methods.js';

/** A member of an io-ts type, or `unknown` where the type does not have it. */
type Shown<C, Key extends string> = (C & { readonly [K in Key]?: unknown })[Key];

type ObjectTag =
  `${'Interface' | 'Partial' | 'Strict' | 'Intersection' | 'Exact' | 'Readonly' | 'Refinement'}Type`;

/** What an exact codec wraps, whose fields it shows as its own. */
type Stripped<C> = C extends { readonly _tag: 'ExactType'; readonly type: infer Inner }
  ? Inner
  : unknown;

type Tuple = readonly [] | readonly [unknown, ...unknown[]];

/** The tuple among the lists that `eg.literals` declares, if it knows its values one by one. */
type Values<Lists> = [Extract<Lists, Tuple>] extends [never] ? Lists : Extract<Lists, Tuple>;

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
   * The fields of a partial object, or of the object inside `eg.exact`.
   *
   * @example
   * eg.partial({ name: eg.string }).props.name.is('Ada'); // true
   */
  readonly props: Shown<C, 'props'> & Shown<Stripped<C>, 'props'>;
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
  /**
   * The values of `eg.literals`, in the order given.
   *
   * @example
   * eg.literals('red', 'blue').values; // ['red', 'blue']
   */
  readonly values: If<
    'values' extends keyof C ? true : false,
    Values<Exclude<Shown<C, 'values'>, undefined>>,
    unknown
  >;
  /**
   * Adds a rule on several fields of an exact object, a partial one or an intersection.
   * It runs as soon as those fields are valid, even when others are not.
   *
   * @example
   * const Range = eg
   *   .exact(eg.object({ from: eg.int, to: eg.int }))
   *   .checkFields(['from', 'to'], ({ from, to }) =>
   *     from <= to ? undefined : { code: 'custom', message: 'is too low', path: ['to'] },
   *   );
   */
  checkFields<Key extends keyof C['_A'] & string, Code extends string = never>(
    this: { readonly _tag: ObjectTag },
    keys: readonly Key[],
    check: Check<Pick<C['_A'], Key>, Code>,
  ): Codec<C>;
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
    Object.defineProperty(this, Symbol.hasInstance, { value: hasInstance });
  }
}

/** What a builder returns. Its signature gives the type. */
export function build(shape: Shape, name: Name, structure?: Structure, Class?: IoTsClass): any {
  return assemble(Codec.prototype, shape, name, structure, Class);
}
