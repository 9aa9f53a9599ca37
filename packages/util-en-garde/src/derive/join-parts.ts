// A part of an intersection cannot tell an unknown key from one that another part declares. So the
// parts are joined into one codec that means the same, a level at a time.
import type * as t from 'io-ts';
import { optional } from '../builders/object-like.js';
import { anyOf, intersection } from '../builders/unions.js';
import { build, Codec } from '../codec/codec.js';
import { derive } from '../codec/methods.js';
import { Kind } from '../engine/kinds.js';
import type { Node } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { objectShape } from '../engine/rules/objects.js';
import { takesEveryKey } from '../engine/rules/records.js';
import { lazyShape } from '../engine/rules/recursion.js';
import type { Field, Shape, ShapeOf } from '../engine/shape.js';
import { equivalentOf } from '../io-ts/equivalent.js';
import { isOverride } from '../io-ts/override.js';
import { holdsKeys, kindsOf } from './outline.js';

/** The distinct parts of nested intersections, without those that accept anything. */
export function partsOf(nodes: readonly Node[]): Node[] {
  const all = nodes.map(equivalentOf).flatMap((node) => {
    const { shape } = node;
    if (isOverride(shape)) return partsOf([shape.inner]);
    return shape.type === 'intersection' ? partsOf(shape.members) : node;
  });
  const parts = all.filter(({ shape }) => shape.type !== 'kind' || shape.kinds !== Kind.All);
  return [...new Set(parts.length > 0 ? parts : all)];
}

interface Known {
  node?: Node;
  readonly longer: WeakMap<Node, Known>;
}

const known: Known = { longer: /* @__PURE__ */ new WeakMap() };

/** The same parts always give the same node, so that a recursion among them comes to an end. */
function allOf(nodes: readonly Node[]): Node {
  const parts = partsOf(nodes);
  if (parts.length === 1) return parts[0];
  let entry = known;
  for (const part of parts) {
    if (!entry.longer.has(part)) entry.longer.set(part, { longer: new WeakMap() });
    entry = entry.longer.get(part)!;
  }
  return (entry.node ??= nodeOf(intersection(parts.map(({ codec }) => codec) as [t.Any, t.Any])));
}

/** One node for what all the parts accept, unless they cannot be joined. */
export function joinParts(parts: readonly Node[]): Node | undefined {
  if (parts.length === 1) return parts[0];
  if (parts.filter(holdsKeys).length < 2) return undefined;
  const named = (shape: Shape): Node => nodeOf(build(shape, () => allOf(parts).codec.name));

  for (const part of parts) {
    const { shape } = part;
    const replacedBy = (other: Node): Node =>
      allOf(parts.map((node) => (node === part ? other : node)));
    if (shape.type === 'check' || shape.type === 'annotated') {
      const inner = replacedBy(shape.inner);
      const outer = shape.type === 'check' ? { ...shape, fieldsAlone: undefined } : shape;
      return nodeOf(derive(Codec.prototype, inner.codec, { ...outer, inner }));
    }
    if (shape.type === 'lazy') return named(lazyShape(() => replacedBy(shape.resolve())));
    if (shape.type === 'union') {
      const isFirst = (member: Node): boolean => !(kindsOf(member) & ~shape.first);
      const members = [
        ...shape.members.filter(isFirst),
        ...shape.members.filter((m) => !isFirst(m)),
      ];
      const possible = members.map(replacedBy).filter((member) => kindsOf(member) !== Kind.None);
      return nodeOf(anyOf(possible.map(({ codec }) => codec)));
    }
  }
  const shapes = parts.map(({ shape }) => shape);
  const joined = joinObjects(shapes) ?? joinArrays(shapes);
  return joined && named(joined);
}

function orAbsent(node: Node): Node {
  return nodeOf(optional(node.codec));
}

function joinObjects(shapes: readonly Shape[]): Shape | undefined {
  const objects = shapes.flatMap((shape) => {
    if (shape.type === 'record' && takesEveryKey(shape.key)) return objectShape([], shape.item);
    return shape.type === 'object' ? shape : [];
  });
  if (objects.length < shapes.length) return undefined;
  const restsOf = (some: readonly ShapeOf<'object'>[]): Node[] =>
    some.flatMap(({ unknownKeys }) => (typeof unknownKeys === 'string' ? [] : unknownKeys));

  const all = objects.flatMap(({ fields }) => fields);
  const fields: Field[] = [];
  for (const key of new Set(all.map((field) => field.key))) {
    const own = all.filter((field) => field.key === key);
    if (own.some(({ wireKey }) => wireKey !== own[0].wireKey)) return undefined;
    const rests = restsOf(
      objects.filter((object) => !own.some((field) => object.fields.includes(field))),
    );
    const isOptional = own.every((field) => field.isOptional);
    const node = allOf([
      ...own.map((field) => (field.isOptional && !isOptional ? orAbsent(field.node) : field.node)),
      ...(isOptional ? rests : rests.map(orAbsent)),
    ]);
    fields.push({ ...own[0], node, isOptional });
  }
  const rests = restsOf(objects);
  if (objects.some(({ unknownKeys }) => unknownKeys === 'refuse'))
    return objectShape(fields, 'refuse');
  return objectShape(fields, rests.length > 0 ? allOf(rests) : 'keep');
}

function joinArrays(shapes: readonly Shape[]): Shape | undefined {
  const arrays = shapes.filter((shape) => shape.type === 'array');
  const [first] = arrays;
  const isAlike = ({ items, rest, lenient }: ShapeOf<'array'>): boolean =>
    items.length === first.items.length && !rest === !first.rest && !lenient;
  if (arrays.length < shapes.length || !arrays.every(isAlike)) return undefined;
  return {
    ...first,
    items: first.items.map((_, index) => allOf(arrays.map(({ items }) => items[index]))),
    rest: first.rest && allOf(arrays.map(({ rest }) => rest!)),
  };
}
