import { requireMessage } from '../codec/arguments.js';
import type { Problem } from '../issues/problem.js';

/**
 * The caller's message, or else ours. A number is the index that `regexes.map(pattern)` passes.
 * For that call to compile, a check has a last overload without the message.
 */
export function chooseMessage(given: string | number | undefined, standard: string): string {
  if (given === undefined || typeof given === 'number') return standard;
  requireMessage(given);
  return given;
}

/** The problem of a check that has one argument. All its issues share it, so it is frozen. */
export function limitProblem(code: string, message: string, key: string, limit: unknown): Problem {
  const details = { [key]: limit };
  // `JSON.stringify` throws on a bigint, and an issue must be safe to log.
  if (typeof limit === 'bigint') {
    Object.defineProperty(details, 'toJSON', { value: () => ({ [key]: String(limit) }) });
  }
  return { code, message, details: Object.freeze(details) } as Problem;
}
