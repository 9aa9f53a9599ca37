import type { Origin } from '../replies/types.js';
import { describeResponse, fieldsOf } from './origin.js';

/**
 * The body could not be read as JSON. `reason` says why, and nothing in the error quotes the body.
 *
 * @example
 * const person = await fetch(url).then(decode(Person)).catch((error) => {
 *   if (!(error instanceof BodyError && error.reason === 'cut_off')) throw error;
 *   return fetch(url).then(decode(Person));
 * });
 */
export class BodyError extends Error {
  declare readonly name: 'BodyError';
  /** The HTTP status. */
  declare readonly status: number;
  /** The response's URL, without query string or credentials. Empty if it has none. */
  declare readonly url: string;
  /** The seconds to wait, if the server sent `Retry-After`. */
  declare readonly retryAfter?: number;
  /** What is wrong. The last comes only from the readers of pages. */
  declare readonly reason:
    | 'not_json'
    | 'encoding'
    | 'cut_off'
    | 'too_large'
    | 'already_read'
    | 'opaque'
    | 'repeated_page';
  /** The line at fault, from 1, when `decodeLines` or `decodeEvents` met a bad one. */
  declare readonly line?: number;

  constructor(origin: Origin, reason: BodyError['reason'], what: string, cause?: Error) {
    const { line, path } = origin;
    const subject = path ? `Item ${path.at(-1)}` : line === undefined ? 'The body' : `Line ${line}`;
    super(`${subject} of ${describeResponse(origin)} ${what}`, cause && { cause });
    Object.assign(this, fieldsOf(origin), { reason });
  }

  static {
    Object.assign(this.prototype, { name: 'BodyError' });
  }
}
