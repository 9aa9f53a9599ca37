import type { Reply } from '../replies/types.js';
import { defineHidden, fieldsOf } from './origin.js';
import { type ProblemDetails, problemOf } from './problem.js';
import { retryAfterOf } from './retry-after.js';

/**
 * The status was not 2xx, or not one that `decodeByStatus` lists.
 *
 * @example
 * const person = await fetch(url).then(decode(Person)).catch((error) => {
 *   if (error instanceof HttpError && error.status === 404) return undefined;
 *   throw error;
 * });
 */
export class HttpError extends Error {
  declare readonly name: 'HttpError';
  /** The HTTP status. */
  declare readonly status: number;
  /** The response's URL, without query string or credentials. Empty if it has none. */
  declare readonly url: string;
  /** The seconds to wait, if the server sent `Retry-After`. */
  declare readonly retryAfter: number | undefined;
  /** The body's JSON value, or else its text; `undefined` if empty or unreadable. Not enumerable. */
  declare readonly body: unknown;
  /** The body's text, where large integers are exact; `undefined` if the client kept none. Not enumerable. */
  declare readonly text?: string | undefined;
  /** The body as RFC 9457 problem details, if that is what it is. Not enumerable. */
  declare readonly problem: ProblemDetails | undefined;

  constructor(reply: Reply, body: unknown, text?: string) {
    const { status, url } = reply;
    const retryAfter = retryAfterOf(reply);
    const advice = retryAfter === undefined ? '' : ` (retry after ${retryAfter} s)`;
    super(`Unexpected status ${status}${url && ` from ${url}`}${advice}`);
    Object.assign(this, fieldsOf(reply));
    defineHidden(this, { body, text, problem: problemOf(body, reply.header('content-type')) });
  }

  static {
    Object.assign(this.prototype, { name: 'HttpError' });
  }
}
