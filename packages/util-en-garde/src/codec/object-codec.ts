/* oxlint-disable typescript/no-unsafe-declaration-merging -- the static block defines the members */
import * as t from 'io-ts';
import { nodeOf } from '../engine/node-of.js';
import type { Shape } from '../engine/shape.js';
import type { Check } from '../issues/problem.js';
import { adopt, assemble, type Name } from './assemble.js';
import { Codec } from './codec.js';
import { create } from './create.js';
import { refuseKey } from './fields.js';
import type { Side } from './inference.js';
import type { Methods } from './method-types.js';
import { awaits, defineMethods, defineOnDemand } from './methods.js';

type RequiredKey<P extends t.Props, S extends Side> = {
  [K in keyof P]: undefined extends P[K][S] ? never : K;
}[keyof P];

type UnlessAny<X> = X extends unknown ? (0 extends 1 & X ? unknown : X) : never;

// Only the `?` modifiers of this type are used. Its last part is `unknown` for every concrete
// `P`. While `P` is generic, the checker goes by the part's constraint, which has the keys of
// `P` as required, so that a generic function can use the fields of the codec that it builds.
type Modifiers<P, Required extends keyof P> = Partial<P> &
  Pick<P, Required> &
  UnlessAny<[Required] extends [PropertyKey] ? any : P>;

/**
 * One side of an object codec. A key whose type admits `undefined` is optional.
 * It has to stay in this file: an imported alias shows in hovers by its name, not by its keys.
 */
type ObjectOf<P extends t.Props, S extends Side> = {
  -readonly [K in keyof Modifiers<P, RequiredKey<P, S>>]: P[K & keyof P][S];
} & {};

export interface ObjectCodec<P extends t.Props> extends Methods<
  ObjectOf<P, '_A'>,
  ObjectOf<P, '_O'>,
  t.Mixed,
  ObjectCodec<P>
> {
  pipe: Methods<ObjectOf<P, '_A'>, ObjectOf<P, '_O'>, t.Mixed, unknown>['pipe'];
  // Repeated from the io-ts class, so that they hover with the comments in `Methods`.
  decode(value: unknown): t.Validation<ObjectOf<P, '_A'>>;
  readonly validate: t.Validate<unknown, ObjectOf<P, '_A'>>;
  readonly is: t.Is<ObjectOf<P, '_A'>>;
  readonly encode: t.Encode<ObjectOf<P, '_A'>, ObjectOf<P, '_O'>>;

  /**
   * Checks a value that the program wrote itself, and returns it typed. It
   * throws if the value fails both `is` and `decode`. Works detached.
   *
   * @example
   * const Event = eg.object({ at: DateFromISOString });
   * Event.create({ at: new Date(0) }); // { at: new Date(0) }
   */
  create: (value: ObjectOf<P, '_A'>) => ObjectOf<P, '_A'>;

  /**
   * Adds a rule on several fields. It runs as soon as those fields are valid,
   * even when others are not, so a form can show all its mistakes at once.
   *
   * @example
   * const Form = eg
   *   .object({ name: eg.string, password: eg.string, confirm: eg.string })
   *   .checkFields(['password', 'confirm'], ({ password, confirm }) =>
   *     password === confirm ? undefined : { code: 'custom', message: 'must match', path: ['confirm'] },
   *   );
   */
  checkFields<Key extends keyof P & string, Code extends string = never>(
    keys: readonly Key[],
    check: Check<ObjectOf<Pick<P, Key>, '_A'>, Code>,
  ): ObjectCodec<P>;
}

/**
 * The codec of an object, as `eg.object` makes it. `props` holds the codecs of its fields.
 *
 * @example
 * const Person = eg.object({ name: eg.string });
 * const Pet = eg.object({ owner: Person.props.name.optional });
 */
export class ObjectCodec<P extends t.Props> extends t.InterfaceType<
  P,
  ObjectOf<P, '_A'>,
  ObjectOf<P, '_O'>,
  unknown
> {
  constructor(ioTsCodec: t.TypeC<P>) {
    const source = nodeOf(ioTsCodec).codec;
    super(source.name, source.is, source.validate, source.encode, ioTsCodec.props);
    adopt(this, source);
  }

  static {
    defineMethods(this.prototype, Codec.prototype);
    defineOnDemand(this.prototype, {
      create: (codec) => (value: unknown) => create(nodeOf(codec), value),
      // Not API. Without it, tRPC takes `create` for Superstruct's, and would not decode.
      parse: (codec) => (value: unknown) =>
        awaits(codec) ? codec.assertDecodeAsync(value) : codec.assertDecode(value),
    });
  }
}

export function pickProps(props: t.Props, keys: readonly PropertyKey[]): t.Props {
  return Object.fromEntries(
    keys.map((key) => [key, Object.hasOwn(props, key) ? props[key as string] : refuseKey(key)]),
  );
}

/** What a builder of objects returns. Its signature gives the type. */
export function buildObject(shape: Shape, name: Name, props: t.Props): any {
  const codec = assemble(ObjectCodec.prototype, shape, name);
  codec.props = props;
  codec._tag = 'InterfaceType';
  return codec;
}
