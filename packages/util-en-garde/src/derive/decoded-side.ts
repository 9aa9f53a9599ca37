import * as t from 'io-ts';
import type { Node } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import type { Shape } from '../engine/shape.js';
import { Derivation, type Visit } from './derivation.js';

function decodedRule({ node: { shape }, children, derive }: Visit): Shape | Node {
  if (shape.type === 'convert' || shape.type === 'pipe') return derive(shape.to, 'result');
  if (shape.type === 'foreign') {
    const { name, is } = shape.codec;
    return nodeOf(new t.Type(name, is, shape.codec.validate, t.identity));
  }
  const derived = children();
  if (derived.type === 'intersection')
    return { ...derived, declared: derived.declared.map(({ key }) => ({ key, wireKey: key })) };
  if (derived.type !== 'object') return derived;
  return { ...derived, fields: derived.fields.map((field) => ({ ...field, wireKey: field.key })) };
}

/** Takes the conversions and the wire's names out of a node, so that encoding with it only strips. */
export const decodedSide = /* @__PURE__ */ new Derivation('deepExact', decodedRule);
