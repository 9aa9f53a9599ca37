import { identity } from 'io-ts';
import { interpret } from '../interpreter/index.js';
import { Direction, type Node, type Run } from '../node.js';
import { compileArray } from './arrays.js';
import { compileExact, compileObject } from './objects.js';
import { compileRecord } from './records.js';
import { compileUnion } from './unions.js';
import { compileChecks, compileConvert, compileGuard, compileLazy } from './wrappers.js';

const runners = new WeakMap<Node, Run[]>();

/** The compiled runner of a node. Where code generation is forbidden, it is an interpreted one. */
export function compiled(node: Node, direction: Direction): Run {
  if (!runners.has(node)) runners.set(node, []);
  return (runners.get(node)![direction] ??= tryToGenerate(node, direction));
}

function tryToGenerate(node: Node, direction: Direction): Run {
  const interpreter = interpret(node, direction, compiled);
  try {
    return interpreter === identity ? identity : generate(node, direction, interpreter);
  } catch (error) {
    if (error instanceof EvalError) return interpreter;
    throw error;
  }
}

/**
 * Generates one small function for one node. It handles the usual values, and leaves
 * the unusual ones to `interpreter`, which calls the same compiled children.
 */
function generate(node: Node, direction: Direction, interpreter: Run): Run {
  const { shape } = node;
  switch (shape.type) {
    case 'guard':
      return compileGuard(node, shape);
    case 'object':
      return compileObject(node, shape, direction, compiled, interpreter);
    case 'exact':
      return compileExact(shape, direction, compiled, interpreter);
    case 'record':
      return compileRecord(shape, direction, compiled, interpreter);
    case 'array':
      if (shape.onDrop && direction === Direction.Decode) return interpreter;
      return compileArray([], shape.item, direction, compiled, interpreter);
    case 'tuple':
      return compileArray(shape.items, shape.rest, direction, compiled, interpreter);
    case 'union':
      return compileUnion(node, shape, direction, compiled, interpreter);
    case 'lazy':
      return compileLazy(node, shape, direction, compiled);
    case 'convert':
      return direction === Direction.Is
        ? interpreter
        : compileConvert(node, shape, direction, compiled);
    case 'check':
      return direction === Direction.Encode
        ? interpreter
        : compileChecks(node, shape, direction, compiled);
    // Their parents test these in place.
    case 'kind':
    case 'literal':
    // These only call other functions, and V8 inlines their closures into a generated parent.
    case 'intersection':
    case 'collection':
    case 'pipe':
    case 'recover':
    case 'annotated':
    case 'foreign':
      return interpreter;
  }
}
