import type { Problem } from '../issues/problem.js';

/** The problem of a check that has one argument. All its issues share it, so it is frozen. */
export function limitProblem(code: string, message: string, key: string, limit: unknown): Problem {
  const details = { [key]: limit };
  // `JSON.stringify` throws on a bigint, and an issue must be safe to log.
  if (typeof limit === 'bigint') {
    Object.defineProperty(details, 'toJSON', { value: () => ({ [key]: String(limit) }) });
  }
  return { code, message, details: Object.freeze(details) } as Problem;
}
