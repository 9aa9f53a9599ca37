// The boundary where typed codecs meet the untyped engine.
import { identity } from 'io-ts';
import type * as t from 'io-ts';
import { Node, Trait } from '../engine/node.js';
import { NODE, nodeOf } from '../engine/node-of.js';
import type { Shape } from '../engine/shape.js';
import { isTagged, type Structure } from '../issues/structure.js';
import { classOf, type IoTsClass, showClass } from './io-ts-class.js';
import { encode, is, validate } from './results.js';

/** A name, or a way to make it. The name of a large codec is long, and seldom read. */
export type Name = string | (() => string);

export const NAME = Symbol('name');

/** Gives a codec its node, and the three functions that io-ts knows it by. */
function attach(codec: any, shape: Shape): Node {
  const node = (codec[NODE] = new Node(shape, codec));
  codec.is = node.is = (value: unknown) => is(node, value);
  codec.validate = node.validate = (value: unknown, context: t.Context) =>
    validate(node, value, context);
  // io-ts compares with its `identity` to skip encoding a container.
  codec.encode = node.encode =
    node.traits & (Trait.Encodes | Trait.Recurses)
      ? (value: unknown) => encode(node, value)
      : identity;
  return node;
}

// V8 sizes the objects of a constructor to fit, whereas those of `Object.create` have to grow.
const blanks = new WeakMap<object, new () => any>();

function blankOf(prototype: object): new () => any {
  const Blank: any = Object.assign(function () {}, { prototype });
  blanks.set(prototype, Blank);
  return Blank;
}

/** Makes a codec without io-ts's constructor, which would read the name and bind `decode`. */
export function assemble(
  prototype: object,
  shape: Shape,
  name: Name,
  structure?: Structure,
  Class?: IoTsClass,
): any {
  const codec = new (blanks.get(prototype) ?? blankOf(prototype))();
  const node = attach(codec, shape);
  codec.decode = (value: unknown) => validate(node, value);
  codec[NAME] = name;
  return showClass(structure ? Object.assign(codec, structure) : codec, Class);
}

/** Makes a constructed codec do what `source` does. */
export function adopt(codec: t.Any, source: t.Any): void {
  attach(codec, nodeOf(source).shape);
  showStructure(codec, source);
}

const STRUCTURE = [
  'props',
  'types',
  'value',
  'values',
  'keys',
  'tag',
  'domain',
  'codomain',
  'predicate',
] as const;

/** Shows on a codec the structure of another, without resolving a recursive one. */
export function showStructure<C>(codec: C, source: Structure): C {
  const target = codec as Record<string, unknown>;
  // A subclass keeps a method or a getter of one of these names.
  for (const key of STRUCTURE)
    if (key in source && !(key in target.constructor.prototype)) target[key] = source[key];
  if (source._tag !== undefined) showTag(target, source._tag);
  if (isTagged(source, 'Recursive', 'Lazy'))
    Object.defineProperty(target, 'type', { get: () => source.type });
  else if ('type' in source) target.type = source.type;
  if (isTagged(source, 'Exact') && source.type && 'props' in source.type)
    target.props ??= source.type.props;
  return showClass(codec as C & object, classOf(source));
}

/**
 * `t.union` picks a member by the literals that it finds through these tags. A clone, such as
 * io-ts-types' `withFallback` makes, may accept more, so these tags are hidden from cloning.
 */
export function showTag<C extends object>(codec: C, tag: string): C {
  return tag === 'LiteralType' || tag === 'RecursiveType'
    ? Object.defineProperty(codec, '_tag', { value: tag, writable: true, configurable: true })
    : Object.assign(codec, { _tag: tag });
}
