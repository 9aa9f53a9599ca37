import * as t from 'io-ts';
import { showStructure } from '../codec/assemble.js';
import { build, type Codec } from '../codec/codec.js';
import { fieldsOf, requireDistinct, shapeOfProps } from '../codec/fields.js';
import { classOf } from '../codec/io-ts-class.js';
import { buildObject, type ObjectCodec } from '../codec/object-codec.js';
import { derive } from '../codec/methods.js';
import { nodeOf } from '../engine/node-of.js';
import type { Shape, ShapeOf } from '../engine/shape.js';
import { isCodec, type ObjectLike, propsOf, type PropsOf } from './object-like.js';
import { restOf, rulesOf, strictShape, withRules } from './object-rules.js';
import type { IfRenamed, RenamedObject, WireKeysOf } from './wire-keys.js';

function objectName(props: t.Props): string {
  return `{ ${Object.entries(props)
    .map(([key, { name }]) => `${key}: ${name}`)
    .join(', ')} }`;
}

/**
 * An object with these fields. A key whose codec accepts `undefined` is optional.
 * Unknown keys pass through; `eg.exact` strips them and `eg.exactStrict` refuses them.
 *
 * @example
 * const Person = eg.object({ name: eg.string, age: eg.number.optional }, 'Person');
 * type Person = TypeFromCodec<typeof Person>; // { name: string; age?: number | undefined }
 */
export function object<P extends t.Props>(props: P, name?: string): ObjectCodec<P> {
  if (isCodec(props)) throw new TypeError('Expected an object of codecs, received a codec');
  return buildObject(shapeOfProps(props, false), name ?? (() => objectName(props)), props);
}

type WithRest<Declared, Rest> = Declared & { [key: string]: Rest };

/**
 * An object with these fields, whose other keys are each decoded with `rest`.
 *
 * @example
 * const Scores = eg.objectWithRest({ player: eg.string }, NumberFromString);
 * Scores.assertDecode({ player: 'Ada', chess: '3' }); // { player: 'Ada', chess: 3 }
 */
export function objectWithRest<P extends t.Props, Rest extends t.Mixed>(
  props: P,
  rest: Rest,
  name?: string,
): Codec<
  t.InterfaceType<
    P,
    WithRest<ObjectCodec<P>['_A'], Rest['_A']>,
    WithRest<ObjectCodec<P>['_O'], Rest['_O']>
  >
> & {
  // A literal must meet an index signature with all its keys, the declared ones too.
  encode(
    value: WithRest<ObjectCodec<P>['_A'], Rest['_A'] | P[keyof P]['_A']>,
  ): WithRest<ObjectCodec<P>['_O'], Rest['_O']>;
} {
  const declared = object(props);
  const shape = { ...shapeOfProps(props, false), unknownKeys: nodeOf(rest) };
  return buildObject(
    shape,
    name ?? (() => `${declared.name} & { [key: string]: ${rest.name} }`),
    props,
  );
}

/** Gives a new object or partial the wire's names that the codecs it was made from have, and a rest. */
export function inherit(codec: t.Any, sources: readonly t.Any[], keepsRest = true): t.Any {
  const nodes = sources.map((source) => nodeOf(source));
  const renamed = nodes.flatMap(fieldsOf).filter(({ isRenamed }) => isRenamed);
  const rest = keepsRest && nodes.map(restOf).reverse().find(Boolean);
  if (!rest && renamed.length === 0) return codec;
  const names = new Map(renamed.map(({ key, wireKey }) => [key, { wireKey, isRenamed: true }]));
  const shape = nodeOf(codec).shape as ShapeOf<'object'>;
  const fields = shape.fields.map((field) => ({ ...field, ...names.get(field.key) }));
  requireDistinct(fields);
  return derive(Object.getPrototypeOf(codec), codec, {
    ...shape,
    fields,
    unknownKeys: rest || 'keep',
  });
}

export function partialOf(props: t.Props, name: string | undefined): any {
  const makeName = (): string => `Partial<${objectName(props)}>`;
  return build(shapeOfProps(props, true), name ?? makeName, { _tag: 'PartialType', props });
}

function exactShape(codec: t.Any, props: t.Props, unknownKeys: 'strip' | 'refuse'): Shape {
  const rules = rulesOf(nodeOf(codec));
  if (!rules.includes('refuse')) return strictShape(codec, unknownKeys);
  // A part that is strict by itself would refuse the keys of the other parts.
  const whole = withRules(inherit(object(props), [codec]), rules);
  return unknownKeys === 'refuse' ? nodeOf(whole).shape : strictShape(whole, unknownKeys);
}

/**
 * Strips the keys that an object-like codec does not declare, when decoding and when encoding.
 *
 * @example
 * eg.exact(eg.object({ id: eg.number })).assertDecode({ id: 1, admin: true }); // { id: 1 }
 */
export function exact<C extends ObjectLike>(
  codec: C,
  name?: string,
): Codec<t.ExactType<C, C['_A'], C['_O'], C['_I']>> {
  const props = propsOf(codec);
  const makeName = (): string =>
    codec._tag === 'InterfaceType'
      ? `{|${objectName(props).slice(1, -1)}|}`
      : `Exact<${codec.name}>`;
  const stripping = build(
    exactShape(codec, props, 'strip'),
    name ?? makeName,
    undefined,
    classOf(codec) && t.ExactType,
  );
  return showStructure(stripping, { _tag: 'ExactType', type: codec });
}

/**
 * Refuses the keys that an object-like codec does not declare, by their names on the wire.
 *
 * @example
 * const Strict = eg.exactStrict(fromSnakeCase(eg.object({ userId: eg.int, name: eg.string.optional })));
 */
export function exactStrict<C extends ObjectLike>(
  codec: C & IfRenamed<C>,
): RenamedObject<PropsOf<C>, WireKeysOf<C>>;
/**
 * Refuses the keys that an object codec does not declare, with one `unknown_key` issue for each.
 *
 * @example
 * eg.exactStrict(eg.object({ id: eg.number })).is({ id: 1, admin: true }); // false
 */
export function exactStrict<P extends t.Props, C extends t.InterfaceType<P, any, any, unknown>>(
  codec: C,
): ObjectCodec<C['props']>;
/**
 * Refuses the keys that no part of an object-like codec declares.
 *
 * @example
 * const Post = eg.exactStrict(eg.intersection([Entity, eg.partial({ title: eg.string })]));
 */
export function exactStrict<C extends ObjectLike>(codec: C): ObjectCodec<PropsOf<C>>;
export function exactStrict(codec: t.Any): unknown {
  const props = propsOf(codec);
  return buildObject(exactShape(codec, props, 'refuse'), () => `exactStrict(${codec.name})`, props);
}
