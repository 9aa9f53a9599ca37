/** Carries a user's own exception out of a run, to tell it from one that reading the data caused. */
export class Thrown {
  constructor(readonly error: unknown) {}
}

export function call<Result>(
  callback: (value: any, extra?: any) => Result,
  value?: unknown,
  extra?: unknown,
): Result {
  try {
    return extra === undefined ? callback(value) : callback(value, extra);
  } catch (error) {
    throw new Thrown(error);
  }
}

/** A promise is truthy, so without this an async rule would pass everything. */
export function refusePromise<Result>(result: Result): Result {
  if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') {
    // Its rejection has nobody to hear it, and would end the process.
    (result as PromiseLike<unknown>).then(undefined, () => {});
    throw new TypeError(
      'A callback returned a promise. Decoding is synchronous; for a rule, use .checkAsync',
    );
  }
  return result;
}

export function isStackOverflow(error: unknown): boolean {
  // The first is what V8 and JavaScriptCore say, and the second what Firefox says.
  const message = String((error as Error | undefined)?.message);
  return message.startsWith('Maximum call stack') || message === 'too much recursion';
}
