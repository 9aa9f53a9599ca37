import type * as t from 'io-ts';
import { unbundle } from '../issues/bundles.js';
import { lendErrors } from '../issues/errors.js';
import { addWording, Role } from '../issues/fault.js';
import { applyWordings } from '../issues/found-issue.js';
import { call, isStackOverflow, Thrown } from './callbacks.js';
import { gather, refuseAsync } from './deferred.js';
import { hasTrait } from './facts.js';
import { cutToLimit, fail, failTooDeep, Failure, Stop } from './failure.js';
import { type Node, Trait } from './node.js';
import {
  type Agenda,
  DEFAULT_LIMIT,
  Direction,
  foreignCall,
  Mode,
  type Place,
  Run,
} from './run.js';
import { runnerOf, warm } from './runners.js';

// No run is ever changed, so most calls can share these, and allocate nothing.
export const DECODING = /* @__PURE__ */ new Run(Direction.Decode, Mode.Issues);
export const TESTING = /* @__PURE__ */ new Run(Direction.Is, Mode.Verdict);
export const ENCODING = /* @__PURE__ */ new Run(Direction.Encode, Mode.Issues);

/** A run like `start` that goes by the synchronous rules alone. */
export function skippingAsync(start: Run, mode = start.mode): Run {
  return Object.assign(start.copy(), { mode, skipsAsync: true });
}

export function rootContext({ codec }: Node, actual: unknown): t.Context {
  return [{ key: '', type: codec, actual }];
}

const NEEDS_STATE = Trait.NeedsPlace | Trait.Recurses;

/**
 * Runs a node on a value from outside. It returns a value or a `Failure`, whatever the data.
 * `context` is that of a calling io-ts type. `checks` takes the asynchronous checks, which are
 * otherwise an error. What is not on the way of valid input is in other functions, so that V8 inlines this one.
 */
export function execute(
  value: unknown,
  node: Node,
  run: Run,
  context?: t.Context,
  checks?: Agenda['checks'],
): unknown {
  warm(node);
  if (node.traits & NEEDS_STATE) return executeWithState(value, node, run, context, checks);
  try {
    const result = runnerOf(node, run)(value, node, run, undefined);
    return result !== value && result instanceof Failure && (node.traits || result.stop)
      ? finish(result, value, node)
      : result;
  } catch (error) {
    return failThrown(error, value, node, run);
  }
}

function executeWithState(
  value: unknown,
  node: Node,
  start: Run,
  context: t.Context | undefined,
  checks: Agenda['checks'],
): unknown {
  // The depth and the answers of a run go on through a foreign type, and through nothing else.
  // A decode that hands on no context, to a codec that cannot lead back to it, is other business.
  const caller = foreignCall.run;
  const isApart =
    !context && caller?.direction === Direction.Decode && !hasTrait(node, Trait.NeedsPlace);
  const run = new Run(start.direction, start.mode, isApart ? undefined : caller);
  run.found = 0;
  if (!context) run.maxIssues = DEFAULT_LIMIT;
  run.skipsAsync = start.skipsAsync;
  run.nesting = { depth: run.nesting?.depth ?? 0 };
  run.depthLimit ??= { maxDepth: DEFAULT_LIMIT, deepest: DEFAULT_LIMIT, isExceeded: false };
  foreignCall.run = run.agenda = undefined;
  try {
    refuseAsync(node, run, checks);
    let place: Place | undefined;
    if (run.direction === Direction.Decode && hasTrait(node, Trait.NeedsPlace)) {
      place = {
        key: '',
        role: Role.Field,
        codec: node.codec,
        actual: value,
        outer: undefined,
        context: undefined,
      };
      place.context = context?.length ? context : rootContext(node, value);
      run.agenda = { deferred: [], held: 0, checks };
    }
    const result = runnerOf(node, run)(value, node, run, place);
    gather(run, 0, place)?.((faults) => call(applyWordings, unbundle(faults)));
    if (!(result instanceof Failure)) return result;
    if (run.nesting.depth === 0 || !context?.length || result.stop === Stop.TooManyIssues)
      return finish(result, value, node, run.maxIssues);
    result.errors = lendErrors(result.faults, context);
    return result;
  } catch (error) {
    return failThrown(error, value, node, run);
  } finally {
    foreignCall.run = caller;
  }
}

/** Makes a failure ready to be read: cut to its limit, unbundled and worded. */
export function finish(
  failure: Failure,
  value: unknown,
  node: Node,
  maxIssues = DEFAULT_LIMIT,
): Failure {
  if (failure.stop === Stop.Verdict) return failure;
  const { cutAt, faults: all } = cutToLimit(failure, maxIssues);
  const faults = (failure.faults = unbundle(all));
  if (cutAt !== undefined) {
    const message = `stopped after ${cutAt} issue${cutAt === 1 ? '' : 's'}, so this list is cut`;
    const [mark] = fail(value, node, DECODING, 'too_many_issues', message, {
      maxIssues: cutAt,
    }).faults;
    for (const map of faults.at(-1)?.wording?.maps ?? []) addWording(mark, map);
    faults.push(mark);
  }
  call(applyWordings, faults);
  return failure;
}

function failThrown(thrown: unknown, value: unknown, node: Node, run: Run): Failure {
  const error = thrown instanceof Thrown ? thrown.error : thrown;
  if (isStackOverflow(error)) {
    if (run.depthLimit) run.depthLimit.isExceeded = true;
    return failTooDeep(value, node, run);
  }
  if (thrown instanceof Thrown || run.direction === Direction.Encode) throw error;
  return fail(value, node, run, 'type', 'could not be read: a getter or a proxy threw');
}
