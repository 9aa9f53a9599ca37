import { identity } from 'io-ts';
import { exactLiterals } from '../analysis.js';
import { fail, Failure } from '../failure.js';
import { kindOf } from '../kinds.js';
import { Direction, type Node, type Run } from '../node.js';
import { hasTrait, Trait } from '../traits.js';
import { runArray, runTuple } from './arrays.js';
import { runChecks } from './checks.js';
import { runCollection } from './collections.js';
import { runConvert, runPipe, runRecover } from './conversions.js';
import { runExact } from './exact.js';
import { runForeign } from './foreign.js';
import { runIntersection } from './intersections.js';
import { runLazy, withLimits } from './limits.js';
import type { Runners } from './link.js';
import { runObject } from './objects.js';
import { runRecord } from './records.js';
import { runLiterals, runUnion } from './unions.js';

/** The interpreter's runner for a node. It defines the behaviour; the compiler only speeds it up. */
export function interpreted(node: Node, direction: Direction): Run {
  return (node.runners[direction] ??= interpret(node, direction, interpreted));
}

/** Builds the runner of one node, out of the runners of its children. */
export function interpret(node: Node, direction: Direction, runners: Runners): Run {
  if (direction === Direction.Encode && !hasTrait(node, Trait.Encodes)) return identity;
  const { shape } = node;
  switch (shape.type) {
    case 'kind':
      return (value) => (shape.kinds & kindOf(value) ? value : fail(node, value));
    case 'guard':
      return (value) =>
        shape.kinds & kindOf(value) && shape.test(value) ? value : fail(node, value);
    case 'literal':
      return runLiterals(node, exactLiterals(shape)!);
    case 'object':
      return runObject(node, shape, direction, runners);
    case 'exact':
      return runExact(shape, direction, runners);
    case 'record':
      return runRecord(node, shape, direction, runners);
    case 'array':
      return runArray(node, shape, direction, runners);
    case 'tuple':
      return runTuple(node, shape, direction, runners);
    case 'collection':
      return runCollection(node, shape, direction, runners);
    case 'union':
      return runUnion(node, shape, direction, runners);
    case 'intersection':
      return runIntersection(shape, direction, runners);
    case 'lazy':
      return runLazy(node, shape, direction, runners);
    case 'pipe':
      return runPipe(shape, direction, runners);
    case 'convert':
      return runConvert(node, shape, direction, runners);
    case 'check':
      return runChecks(node, shape, direction, runners);
    case 'recover':
      return runRecover(node, shape, direction, runners);
    case 'annotated': {
      const run = runners(shape.inner, direction);
      if (shape.limits) return withLimits(run, shape.limits);
      return shape.message === undefined ? run : withMessage(run, shape.message);
    }
    case 'foreign':
      return runForeign(node, shape.codec, direction);
  }
}

function withMessage(run: Run, message: string): Run {
  return (value) => {
    const result = run(value);
    if (result instanceof Failure) {
      for (const fault of result.faults) {
        if (fault.own) Object.assign(fault, { message, own: false, sources: undefined });
      }
    }
    return result;
  };
}
