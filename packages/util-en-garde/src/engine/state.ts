import type * as t from 'io-ts';

export const DEFAULT_LIMIT = 1000;

/**
 * The state of the run in progress. Runs are synchronous and nest only through
 * callbacks, so one object serves them all, and a run allocates nothing for it.
 */
export const state = {
  /**
   * How many more faults may be recorded. A run that wants only a verdict starts
   * at 0. Below 0 the run has halted, and every container returns at once.
   */
  budget: 0,
  depth: 0,
  maxDepth: DEFAULT_LIMIT,
  /** Set until the recursion is left, so that no sibling or other member walks a cycle again. */
  tooDeep: false,
  /** Kept up to date only on the way to a shape that needs it. */
  context: [] as t.Context,
  /** While a union's failure is being explained, how many members may still be examined. */
  effort: undefined as number | undefined,
  /** Calls to `onDrop`, held back until it is known that their union member counts. */
  deferred: [] as (() => void)[],
  /** Whether the exception in flight is a callback's, rather than one from reading the data. */
  callbackThrew: false,
  /** Counts the items that the interpreter has met, to tell which codecs are worth compiling. */
  work: 0,
};

export function markThrown(error: unknown): never {
  state.callbackThrew = true;
  throw error;
}

/** Calls a user's function. What it throws is the user's own bug, and is passed on. */
export function call<Result>(
  callback: (value: any, extra?: any) => Result,
  value?: unknown,
  extra?: unknown,
): Result {
  try {
    return extra === undefined ? callback(value) : callback(value, extra);
  } catch (error) {
    return markThrown(error);
  }
}

/** A promise is truthy, so without this an async rule would pass everything. */
export function refusePromise<Result>(result: Result): Result {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') {
    // Its rejection has nobody to hear it, and would end the process.
    (result as PromiseLike<unknown>).then(undefined, () => {});
    markThrown(new TypeError('A check or predicate returned a promise. Decoding is synchronous'));
  }
  return result;
}
