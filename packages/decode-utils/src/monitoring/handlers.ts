import type { BodyError } from '../errors/body-error.js';
import type { ResponseDecodeError } from '../errors/response-decode-error.js';
import { requireFunction } from '../arguments.js';

/**
 * Hears that a response was not what its codec describes. It is not awaited,
 * and what it throws or rejects with is ignored.
 *
 * @example
 * const log: FailureHandler = (error) => console.warn(error.url, error.message);
 */
export type FailureHandler = (error: ResponseDecodeError | BodyError) => unknown;

const registrations = /* @__PURE__ */ new Set<{ readonly handler: FailureHandler }>();

/**
 * Registers a handler for every `ResponseDecodeError`, and for every 2xx body that is not JSON.
 * The error is thrown all the same. Returns a function that removes the handler.
 *
 * @example
 * const remove = onDecodeFailure((error) => console.warn(error.message));
 */
export function onDecodeFailure(handler: FailureHandler): () => void {
  requireFunction('the handler', handler);
  const registration = { handler };
  registrations.add(registration);
  return () => void registrations.delete(registration);
}

export function report(error: ResponseDecodeError | BodyError, override?: FailureHandler): void {
  const handlers = override ? [override] : Array.from(registrations, ({ handler }) => handler);
  for (const handler of new Set(handlers)) {
    // Broken monitoring must neither hide the error nor become an unhandled rejection.
    new Promise((resolve) => resolve(handler(error))).catch(() => {});
  }
}

/** The same for failures of the same kind, whatever their URL and values. */
export function kindOf(error: ResponseDecodeError | BodyError): string {
  return error.name === 'BodyError' ? error.reason : error.fingerprint;
}

const MOST_REPORTS = 100;

/** Reports a stream's first failure of each kind, so that a million drifted lines are one event. */
export function reporterOfKinds(
  override: FailureHandler | undefined,
): (error: ResponseDecodeError | BodyError) => void {
  const reported = new Set<string>();
  return (error) => {
    const kind = kindOf(error);
    if (kind === 'too_large' || reported.has(kind) || reported.size >= MOST_REPORTS) return;
    reported.add(kind);
    report(error, override);
  };
}
