import type * as t from 'io-ts';
import { fieldsOf } from '../codec/fields.js';
import { derive, gate } from '../codec/methods.js';
import type { Node } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { intersectionShape } from '../engine/rules/intersections.js';
import type { Shape, ShapeOf } from '../engine/shape.js';
import { type Described, isTagged } from '../issues/structure.js';
import { nodesOf } from './unions.js';

type Strictness = 'strip' | 'refuse';

export type Rule = Strictness | ShapeOf<'check' | 'normalize' | 'annotated'>;

/** What an object-like codec demands beyond its fields, innermost first. */
export function rulesOf(node: Node): Rule[] {
  const { shape } = node;
  if (shape.type === 'check' || shape.type === 'normalize' || shape.type === 'annotated') {
    return [...rulesOf(shape.inner), shape];
  }
  if (shape.type === 'object' || shape.type === 'intersection') {
    const inner = shape.type === 'object' ? [] : shape.members.flatMap(rulesOf);
    const { unknownKeys } = shape;
    return unknownKeys === 'strip' || unknownKeys === 'refuse' ? [...inner, unknownKeys] : inner;
  }
  const { _tag, type, types, predicate }: Described = node.codec;
  if (_tag === 'IntersectionType') return nodesOf(types!).flatMap(rulesOf);
  if (!isTagged(node.codec, 'Exact', 'Refinement', 'Readonly', 'Recursive', 'Lazy')) return [];
  const inner = rulesOf(nodeOf(type!));
  if (_tag === 'ExactType') inner.push('strip');
  if (_tag === 'RefinementType') inner.push(gate(node, predicate!, { code: 'type' }));
  return inner;
}

/** The shape of an object-like codec that strips or refuses the keys that it does not declare. */
export function strictShape(codec: t.Any, unknownKeys: Strictness): Shape {
  const node = nodeOf(codec);
  const { shape } = node;
  if (shape.type === 'object' && shape.unknownKeys === 'keep')
    return { ...shape, unknownKeys, reportsAs: codec };
  const isOpen = shape.type === 'intersection' && shape.unknownKeys === 'keep';
  const declared = fieldsOf(node);
  // What has rules of its own, or is foreign, runs first and whole, as the only member.
  return intersectionShape(isOpen ? shape.members : [node], unknownKeys, declared);
}

/** Puts rules around a new object. Strictness counts once, and covers the new object's keys. */
export function withRules(base: t.Any, rules: readonly Rule[]): any {
  const first = rules.findIndex((rule) => typeof rule === 'string');
  const strictness = rules.includes('refuse') ? 'refuse' : 'strip';
  return rules.reduce((codec, rule, index) => {
    if (typeof rule === 'string' && index !== first) return codec;
    const shape =
      typeof rule === 'string'
        ? strictShape(codec, strictness)
        : { ...rule, inner: nodeOf(codec), fieldsAlone: undefined };
    return derive(Object.getPrototypeOf(base), codec, shape);
  }, base);
}

/** What decodes the unknown keys of an object-like codec, if anything does. */
export function restOf({ shape }: Node): Node | undefined {
  if (shape.type === 'intersection') return shape.members.map(restOf).find(Boolean);
  if ('inner' in shape) return restOf(shape.inner);
  return shape.type === 'object' && typeof shape.unknownKeys !== 'string'
    ? shape.unknownKeys
    : undefined;
}
