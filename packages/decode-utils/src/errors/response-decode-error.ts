import { EnGardeAssertionError, type t } from 'util-en-garde';
import type { Origin } from '../replies/types.js';
import { describeResponse } from './origin.js';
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
  /** The line at fault, from 1, when `decodeLines` met a bad one. */
  declare readonly line?: number;

  constructor(origin: Origin, errors: t.Errors) {
    super(redact(errors));
    const { status, url, line } = origin;
    Object.assign(this, { status, url }, line !== undefined && { line });

    const original = this.message;
    let [title, ...lines] = original.split('\n');
    if (line !== undefined) {
      // The line was parsed alone, so its issues take it for the first.
      for (const issue of this.issues) if (issue.line) Object.assign(issue, { line });
      lines = lines.map((text) => text.replace(/\(line \d+(?=, column \d+\)$)/, `(line ${line}`));
      title += ` on line ${line} of`;
    } else {
      title += errors[0]?.context[0]?.actual === undefined ? ' in the empty body of' : ' in';
    }
    this.message = [`${title} ${describeResponse(origin)}`, ...lines].join('\n');
    if (this.stack) this.stack = this.stack.replace(original, () => this.message);
  }

  static {
    Object.assign(this.prototype, { name: 'ResponseDecodeError' });
  }
}
