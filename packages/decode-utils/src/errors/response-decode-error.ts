import { EnGardeAssertionError, type t } from 'util-en-garde';
import type { Origin } from '../replies/types.js';
import { describeResponse, fieldsOf, relocate } from './origin.js';
import { redact } from './redact.js';

/**
 * The body is JSON of the wrong shape. It has the `issues`, `errors` and `fingerprint` of any
 * `EnGardeAssertionError`, so the reporters take it.
 *
 * @example
 * await fetch(url).then(decode(Person)).catch((error) => {
 *   if (error instanceof ResponseDecodeError) console.log(error.url, error.issues);
 * });
 */
export class ResponseDecodeError extends EnGardeAssertionError {
  declare readonly name: 'ResponseDecodeError';
  /** The HTTP status. */
  declare readonly status: number;
  /** The response's URL, without query string or credentials. Empty if it has none. */
  declare readonly url: string;
  /** The seconds to wait, if the server sent `Retry-After`. */
  declare readonly retryAfter?: number;
  /** The line at fault, from 1, when `decodeLines` or `decodeEvents` met a bad one. */
  declare readonly line?: number;

  constructor(origin: Origin, errors: t.Errors) {
    super(redact(errors));
    Object.assign(this, fieldsOf(origin));
    for (const issue of this.issues) {
      const { line, column } = issue;
      if (line && column) Object.assign(issue, origin.locate?.({ line, column }));
    }

    const original = this.message;
    const [title, ...lines] = original.split('\n');
    const isEmpty = errors[0]?.context[0]?.actual === undefined;
    const inBody = isEmpty ? 'in the empty body of' : 'in';
    const where = origin.line === undefined ? inBody : `on line ${origin.line} of`;
    this.message = [
      `${title} ${where} ${describeResponse(origin)}`,
      ...lines.map((text) => relocate(text, origin)),
    ].join('\n');
    if (this.stack) this.stack = this.stack.replace(original, () => this.message);
  }

  static {
    Object.assign(this.prototype, { name: 'ResponseDecodeError' });
  }
}
