import { shapeOfProps } from '../codec/fields.js';
import { profileOf } from '../engine/facts.js';
import { fail } from '../engine/failure.js';
import { Kind } from '../engine/kinds.js';
import { childrenOf, Node, Trait } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { isObject, type Properties, write } from '../engine/properties.js';
import { handOn } from '../engine/rules/conversions.js';
import { intersectionShape } from '../engine/rules/intersections.js';
import type { Runner } from '../engine/run.js';
import { runnerOf } from '../engine/runners.js';
import type { Shown } from '../engine/stock.js';
import { mergeShallowly } from './intersections.js';
import { type Overridden, type Override, overrideShape } from './override.js';
import type { Rebuilder } from './rebuilder.js';

export const rebuildType: Rebuilder = ({ props }) => shapeOfProps(props, false);

/** Whether a node may make something of `undefined`, which an optional field would not let it. */
function mayFillIn(node: Node): boolean {
  if (node.traits & Trait.HasDefault || node.shape.type === 'lazy') return true;
  const meetsIt = (link: unknown): boolean => link === 'whole';
  return !!(node.traits & Trait.Recurses) && childrenOf(node.shape, meetsIt).some(mayFillIn);
}

/** `t.partial` asks every field about an absent key. */
const ASKED: Override = {
  traits: ({ inner }) => (inner.traits & ~Trait.HasDefault) | Trait.AsksForeign,
  // Entering a recursion only to be refused would count as a level.
  decode: (value, node, run, place) =>
    value === undefined && !(profileOf(node, run.direction).kinds & Kind.Undefined)
      ? fail(value, node, run)
      : handOn(value, node, run, place),
};

export const rebuildPartial: Rebuilder = ({ props }) => {
  const shape = shapeOfProps(props, true);
  const fields = shape.fields.map((field) =>
    mayFillIn(field.node)
      ? { ...field, node: new Node(overrideShape(field.node, ASKED), field.node.codec) }
      : field,
  );
  return { ...shape, fields };
};

/** The keys that `t.exact` keeps. It goes by tags alone, and sees no keys in any other type. */
function keysOf(type: Shown): string[] {
  switch (type._tag) {
    case 'InterfaceType':
    case 'PartialType':
    case 'StrictType':
      return Object.keys(type.props);
    case 'RefinementType':
    case 'ReadonlyType':
      return keysOf(type.type as Shown);
    case 'IntersectionType':
      return (type.types as Shown[]).flatMap(keysOf);
    default:
      return [];
  }
}

/** Whether a node takes only objects, and touches none of their keys but these. */
function keepsTo(keys: ReadonlySet<string>, { shape }: Node): boolean {
  if (shape.type === 'check' || shape.type === 'annotated') return keepsTo(keys, shape.inner);
  if (!('unknownKeys' in shape) || shape.unknownKeys !== 'keep') return false;
  return shape.type === 'object'
    ? shape.fields.every(({ key, wireKey }) => key === wireKey && keys.has(key))
    : shape.members.length > 0 && shape.members.every((member) => keepsTo(keys, member));
}

export const rebuildExact: Rebuilder = (parts, type, codecOf) => {
  const keys = new Set(keysOf(type.type as Shown));
  const declared = [...keys].map((key) => ({ key, wireKey: key }));
  const inner = nodeOf(parts.type);
  const { shape } = inner;
  const isPlain = keepsTo(keys, inner);
  if (isPlain && shape.type === 'object' && shape.fields.length === keys.size)
    return { ...shape, unknownKeys: 'strip' };
  if (isPlain && shape.type === 'intersection' && shape.merge === mergeShallowly)
    return { ...shape, unknownKeys: 'strip', declared };
  const stripping = intersectionShape([inner], 'strip', declared);
  if (isPlain) return stripping;
  return overrideShape(nodeOf(codecOf(stripping)), { decode: decodeObject, encode: stripFirst });
};

const decodeObject: Runner = (value, node: Overridden, run, place) =>
  isObject(value) ? handOn(value, node as Node<any>, run, place) : fail(value, node, run);

/** io-ts strips what it gives to `encode`, and leaves what it gets back. */
const stripFirst: Runner = (value, node: Overridden, run) => {
  const { shape } = node.shape.inner;
  if (shape.type !== 'intersection' || shape.members.length !== 1 || !isObject(value))
    return handOn(value, node as Node<any>, run);
  const keys = Object.getOwnPropertyNames(value);
  const kept = keys.filter((key) => shape.declared.some((field) => field.key === key));
  const stripped: Properties = kept.length < keys.length ? {} : value;
  if (stripped !== value) for (const key of kept) write(stripped, key, value[key]);
  return runnerOf(shape.members[0], run)(stripped, shape.members[0], run, undefined);
};
