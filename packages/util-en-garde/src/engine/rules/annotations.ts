import { addWording, type Fault } from '../../issues/fault.js';
import { gather, markOf } from '../deferred.js';
import { cutToLimit, Failure, Stop } from '../failure.js';
import { type Family, type Node, Trait } from '../node.js';
import { type Place, type Run } from '../run.js';
import { everyWay, runnerOf } from '../runners.js';
import type { Limits, PartsOf, ShapeOf } from '../shape.js';
import { handOn, wrapper } from './conversions.js';

const family: Family<'annotated'> = {
  ...wrapper,
  traits: ({ inner, mapMessage, limits }) =>
    inner.traits | (mapMessage || limits ? Trait.HasEffects : 0),
  passingKinds: ({ inner }) => inner.passingKinds,
  runners: /* @__PURE__ */ everyWay(runAnnotated),
};

/** Metadata alone makes no difference to a run. */
const notes: Family<'annotated'> = { ...family, runners: /* @__PURE__ */ everyWay(handOn) };

export function annotatedShape(parts: PartsOf<'annotated'>): ShapeOf<'annotated'> {
  const changesIssues = (parts.message ?? parts.mapMessage ?? parts.limits) !== undefined;
  return { ...parts, type: 'annotated', family: changesIssues ? family : notes };
}

/** The node inside any notes that make no difference to a run. */
export function withoutNotes(node: Node): Node {
  const { shape } = node;
  return shape.type === 'annotated' && shape.family === notes ? withoutNotes(shape.inner) : node;
}

function runAnnotated(
  value: unknown,
  { shape }: Node<'annotated'>,
  run: Run,
  place?: Place,
): unknown {
  const { inner, limits } = shape;
  const mark = markOf(run);
  const result = runnerOf(inner, run)(value, inner, limits ? within(limits, run) : run, place);
  if (markOf(run) > mark) {
    const [maxIssues, count] = [limits?.maxIssues, result instanceof Failure ? result.count : 0];
    const limit = maxIssues ? { maxIssues, count } : undefined;
    gather(run, mark, place, reword.bind(undefined, shape), limit);
  }
  if (result === value || !(result instanceof Failure) || result.stop === Stop.Verdict)
    return result;
  if (limits?.maxIssues !== undefined) {
    cutToLimit(result, limits.maxIssues);
    // Issues that a higher limit allowed use up the room outside, and are not cut there.
    if (run.found < run.maxIssues) result.count = Math.min(result.count, run.maxIssues - run.found);
  }
  reword(shape, result.faults);
  return result;
}

/** A limit counts inside the codec that set it, from where that was first entered. */
function within(limits: Limits, outer: Run): Run {
  const { maxIssues, maxDepth } = limits;
  const run = outer.copy();
  if (maxIssues !== undefined) [run.maxIssues, run.found] = [maxIssues, 0];
  if (maxDepth !== undefined) {
    run.depthLimit = outer.openLimits?.get(limits);
    if (!run.depthLimit) {
      run.depthLimit = {
        maxDepth,
        deepest: (run.nesting?.depth ?? 0) + maxDepth,
        isExceeded: false,
      };
      run.openLimits = new Map(outer.openLimits).set(limits, run.depthLimit);
    }
  }
  return run;
}

export function reword({ message, mapMessage }: ShapeOf<'annotated'>, faults: Fault[]): Fault[] {
  for (const fault of faults) {
    if (message !== undefined && fault.own)
      Object.assign(fault, { message, own: false, sources: undefined, wording: undefined });
    // It waits for the whole path, and for a key's parent to say that the key is missing.
    if (mapMessage) addWording(fault, mapMessage);
  }
  return faults;
}
