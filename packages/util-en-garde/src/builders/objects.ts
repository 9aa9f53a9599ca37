import type * as t from 'io-ts';
import { build, type Codec } from '../codec/codec.js';
import { buildObject, type ObjectCodec, shapeOfProps } from '../codec/object-codec.js';
import { nodeOf } from '../engine/node-of.js';
import type { Shape } from '../engine/shape.js';
import { isCodec, type ObjectLike, propsOf, type PropsOf } from './object-like.js';
import { rulesOf, strictShape, withRules } from './object-rules.js';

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

export function partialOf(props: t.Props, name: string | undefined): any {
  const makeName = (): string => `Partial<${objectName(props)}>`;
  return build(shapeOfProps(props, true), name ?? makeName, { _tag: 'PartialType', props });
}

function exactShape(codec: t.Any, props: t.Props, unknownKeys: 'strip' | 'refuse'): Shape {
  const rules = rulesOf(nodeOf(codec));
  if (!rules.includes('refuse')) return strictShape(codec, props, unknownKeys);
  // A part that is strict by itself would refuse the keys of the other parts.
  const whole = withRules(object(props), rules);
  return unknownKeys === 'refuse' ? nodeOf(whole).shape : strictShape(whole, props, unknownKeys);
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
  return build(exactShape(codec, props, 'strip'), name ?? makeName, {
    _tag: 'ExactType',
    type: codec,
  });
}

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
