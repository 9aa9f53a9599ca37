import type { Origin } from '../replies/types.js';
import { describeResponse, fieldsOf } from './origin.js';

/**
 * `paginateLinks` did not follow a next link, which leads to another origin or cannot be read.
 *
 * @example
 * try {
 *   for await (const person of paginateLinks(Person, url, (page) => fetch(page))) console.log(person);
 * } catch (error) {
 *   if (!(error instanceof LinkError)) throw error;
 *   console.warn('The list is not complete', error.url);
 * }
 */
export class LinkError extends Error {
  declare readonly name: 'LinkError';
  /** The HTTP status of the page that has the link. */
  declare readonly status: number;
  /** That page's URL, without query string or credentials. Empty if it has none. */
  declare readonly url: string;
  /** The seconds to wait, if the server sent `Retry-After`. */
  declare readonly retryAfter?: number;

  constructor(origin: Origin, what: string) {
    super(`The next link of ${describeResponse(origin)} ${what}`);
    Object.assign(this, fieldsOf(origin));
  }

  static {
    Object.assign(this.prototype, { name: 'LinkError' });
  }
}
