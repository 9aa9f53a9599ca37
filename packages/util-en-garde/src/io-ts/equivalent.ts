import type { Node } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { rebuild } from './rebuild.js';

/** For the node of a stock io-ts type, that of the codec which `fromIoTs` makes of it. */
export function equivalentOf(node: Node): Node {
  if (node.shape.type !== 'foreign') return node;
  const codec = rebuild(node.shape.codec);
  return codec === node.shape.codec ? node : nodeOf(codec);
}
