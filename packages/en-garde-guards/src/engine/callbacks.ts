import { describeKind } from '../errors/text.js';
import { isObject, isUnopened } from './properties.js';
import { state, THREW } from './run.js';

/** A mistake in a declaration throws there. Found during a check, it would only refuse every value. */
export function requireFunction(callback: unknown): void {
  if (typeof callback !== 'function') {
    throw new TypeError(`expected a function, received ${describeKind(callback)}`);
  }
}

/** Calls a user's predicate. */
export function ask<T>(predicate: (value: T) => unknown, value: T): boolean {
  let verdict: unknown;
  try {
    verdict = predicate(value);
  } catch {
    state.stopped ||= THREW;
  }
  if (isObject(verdict) && isUnopened(verdict)) state.stopped ||= 'the check is async';
  // The guards that it called may have looked at any value, so their paths mean nothing here.
  state.mismatch = undefined;
  return !!verdict && state.stopped === '';
}
