import type * as t from 'io-ts';
import { optional } from '../builders/object-like.js';
import { intersection } from '../builders/unions.js';
import { assemble, showStructure } from '../codec/assemble.js';
import { Codec } from '../codec/codec.js';
import { fieldsOf } from '../codec/fields.js';
import { ObjectCodec } from '../codec/object-codec.js';
import type { Node } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import type { Shape } from '../engine/shape.js';
import { type Described, isTagged, type Structure } from '../issues/structure.js';
import { derivedName } from './name.js';

/**
 * The node of a new codec like `source`, with another shape. It shows the same structure
 * with derived parts, since `eg.pick`, `eg.extend` and the wording of issues go by that.
 */
export function rebuild(source: Node, shape: Shape, derive: (part: Node) => Node): Node {
  const shown: Described = source.codec;
  const { prototype } = shown instanceof ObjectCodec ? ObjectCodec : Codec;
  // A recursion keeps its name, under which JSON Schema must not take it for the original.
  const marked = shape.type === 'lazy' ? { ...shape, isDerived: true } : shape;
  const codec = assemble(prototype, marked, () => derivedName(source, node));
  const node = nodeOf(codec);
  const change = (part: t.Any): t.Any => derive(nodeOf(part)).codec;

  const parts: PropertyDescriptorMap = {};
  const show = (key: keyof Structure, value: unknown): unknown => (parts[key] = { value });
  if (isTagged(shown, 'Recursive', 'Lazy')) parts.type = { get: () => change(shown.type!) };
  else if (shown.type) show('type', change(shown.type));
  if (shown.types) show('types', membersOf(shown, shape) ?? shown.types.map(change));
  if (shown.codomain) show('codomain', itemOf(node));
  if (
    isTagged(shown, 'Interface', 'Partial') ||
    (isTagged(shown, 'Intersection') && isObject(shape))
  )
    show('props', propsOf(node, isTagged(shown, 'Partial')));
  else if (shown.props) show('props', undefined);
  showStructure(codec, Object.create(shown, parts));
  return node;

  function itemOf(record: Node): t.Any {
    const { shape: own } = record;
    if ('inner' in own) return itemOf(own.inner);
    if (own.type === 'record') return own.item.codec;
    return (own.type === 'object' && own.fields[0]?.node.codec) || shown.codomain!;
  }
}

function isObject(shape: Shape): boolean {
  return 'inner' in shape ? isObject(shape.inner.shape) : shape.type === 'object';
}

/** The members of a union may have been derived with its tag in mind, and so not as they are alone. */
function membersOf(shown: Described, shape: Shape): t.Any[] | undefined {
  if ('inner' in shape) return membersOf(shown, shape.inner.shape);
  const isUnion = shape.type === 'union' && isTagged(shown, 'Union');
  return isUnion ? shape.members.map(({ codec }) => codec) : undefined;
}

function propsOf(object: Node, isPartial: boolean): t.Props {
  const props = new Map<string, t.Mixed>();
  for (const { key, wireKey, node, isOptional } of fieldsOf(object)) {
    const own = wireKey === key ? node.codec : asNoTag(node.codec);
    const field = isOptional && !isPartial ? optional(own) : own;
    const earlier = props.get(key);
    props.set(key, earlier && earlier !== field ? intersection([earlier, field]) : field);
  }
  return Object.fromEntries(props);
}

/** `t.union` would take a literal for its tag, and look for it on the wire under the program's key. */
function asNoTag(field: t.Any): t.Any {
  if (!isTagged(field, 'Literal')) return field;
  return showStructure(new Codec(field), { _tag: 'UnionType', types: [field] });
}
