import type { Run } from '../run.js';
import type { Shape } from '../shape.js';
import { runAnnotated, runLazy } from './wrappers.js';
import { runArray, runTuple } from './arrays.js';
import { runChecks } from './checks.js';
import { runCollection } from './collections.js';
import { runConvert, runPipe, runRecover } from './conversions.js';
import { runExact } from './exact.js';
import { runForeign } from './foreign.js';
import { runIntersection } from './intersections.js';
import { isLiteralSet, runLeaf, runLiteral, runLiterals } from './leaves.js';
import { runObject } from './objects.js';
import { runRecord } from './records.js';
import { runUnion } from './unions.js';

/** The interpreter's runner for a shape. It defines the behaviour; the compiler only speeds it up. */
export function interpreterOf(shape: Shape): Run {
  switch (shape.type) {
    case 'literal':
      return runLiteral;
    case 'object':
      return runObject;
    case 'array':
      return runArray;
    case 'union':
      return isLiteralSet(shape) ? runLiterals : runUnion;
    case 'kind':
    case 'guard':
      return runLeaf;
    case 'exact':
      return shape.inner.shape.type === 'object' ? runObject : runExact;
    case 'record':
      return runRecord;
    case 'tuple':
      return runTuple;
    case 'collection':
      return runCollection;
    case 'intersection':
      return runIntersection;
    case 'lazy':
      return runLazy;
    case 'pipe':
      return runPipe;
    case 'convert':
      return runConvert;
    case 'check':
      return runChecks;
    case 'recover':
      return runRecover;
    case 'annotated':
      return runAnnotated;
    case 'foreign':
      return runForeign;
  }
}
