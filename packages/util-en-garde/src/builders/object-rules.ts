import type * as t from 'io-ts';
import { derive, gate } from '../codec/methods.js';
import { type Node, nodeOf } from '../engine/node.js';
import type { ShapeOf } from '../engine/shape.js';
import type { Described } from '../issues/structure.js';
import { nodesOf } from './unions.js';

export type Rule = ShapeOf<'exact' | 'check' | 'annotated'>;

/** What an object-like codec demands beyond its fields, innermost first. */
export function rulesOf(node: Node): Rule[] {
  const { shape } = node;
  if (shape.type === 'exact' || shape.type === 'check' || shape.type === 'annotated') {
    return [...rulesOf(shape.inner), shape];
  }
  const { _tag, type, types, predicate }: Described = node.codec;
  const inner = nodesOf(types ?? (type ? [type] : [])).flatMap(rulesOf);
  if (_tag === 'ExactType')
    inner.push({ type: 'exact', inner: node, keys: new Set(), strict: false });
  if (predicate) inner.push(gate(node, predicate, { code: 'type' }));
  return inner;
}

/** Puts rules around a new object. Strictness counts once, and covers the new object's keys. */
export function withRules(base: t.Any & { props: t.Props }, rules: readonly Rule[]): any {
  const exact = rules.filter((rule) => rule.type === 'exact');
  const combined = {
    keys: new Set(Object.keys(base.props)),
    strict: exact.some(({ strict }) => strict),
  };
  return rules.reduce((codec, rule) => {
    if (rule.type === 'exact' && rule !== exact[0]) return codec;
    const shape = { ...rule, inner: nodeOf(codec), ...(rule === exact[0] && combined) };
    return derive(Object.getPrototypeOf(base), codec, shape);
  }, base);
}
