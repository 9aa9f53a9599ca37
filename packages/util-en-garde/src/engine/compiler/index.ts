import { identity } from 'io-ts';
import { interpreterOf } from '../interpreter/index.js';
import type { Node } from '../node.js';
import { Direction } from '../run.js';
import { childrenOf } from '../shape.js';
import { hasTrait, Trait } from '../traits.js';
import { compileArray } from './arrays.js';
import { leavesOf } from './conditions.js';
import { compileExact } from './exact.js';
import { compileObject } from './objects.js';
import { compileRecord } from './records.js';
import { screenOf } from './screens.js';
import { type Compiled, type Job, unlessForbidden } from './source.js';
import { compileUnion } from './unions.js';
import { compileChecks, compileConvert, compileLazy } from './wrappers.js';

const runners = new WeakMap<Node, Compiled[]>();

/** From now on, whoever runs this node gets compiled code, generated when it is first needed. */
export function activate(node: Node): Compiled[] {
  const known = runners.get(node);
  if (known) return known;
  const table: Compiled[] = [];
  runners.set(node, table);
  if (leavesOf(node)) return table;
  node.run = (value, _node, direction) => (table[direction] ?? compiled(node, direction))(value);
  return table;
}

/** The compiled runner of a node. Where code generation is forbidden, it is the interpreter's. */
export function compiled(node: Node, direction: Direction): Compiled {
  if (direction === Direction.Encode && !hasTrait(node, Trait.Encodes)) return identity;
  const table = activate(node);
  if (table[direction]) return table[direction];
  childrenOf(node.shape).forEach(activate);
  const run = interpreterOf(node.shape);
  const interpret: Compiled = (value) => run(value, node, direction);
  const compile = (other: Node, way = direction): Compiled => compiled(other, way);
  return (table[direction] =
    unlessForbidden(() => generate({ node, direction, compile, interpret })) ?? interpret);
}

/** Gives a node the screen by which valid input gets past its entry. */
export function addScreen(node: Node): void {
  node.screen ??= unlessForbidden(() => screenOf(node));
}

/** Generates one small function for one node, which handles the usual values. */
function generate(job: Job<any>): Compiled {
  const { direction, compile, interpret } = job;
  const { shape }: Node = job.node;
  switch (shape.type) {
    case 'object':
      return compileObject(job);
    case 'exact':
      return compileExact(job);
    case 'record':
      return compileRecord(job);
    case 'array':
      return shape.onDrop && direction === Direction.Decode
        ? interpret
        : compileArray(job, [], shape.item);
    case 'tuple':
      return compileArray(job, shape.items, shape.rest);
    case 'union':
      return compileUnion(job);
    case 'lazy':
      return compileLazy(job);
    case 'convert':
      return compileConvert(job);
    case 'check':
      return compileChecks(job);
    case 'annotated':
      return shape.limits || shape.message !== undefined ? interpret : compile(shape.inner);
    // Their parents test the first three in place. The rest only call their compiled children.
    case 'kind':
    case 'literal':
    case 'guard':
    case 'intersection':
    case 'collection':
    case 'pipe':
    case 'recover':
    case 'foreign':
      return interpret;
  }
}
