import { type ApiMessage, salvageMessages } from '../envelope/messages.js';
import type { Reply } from '../replies/types.js';
import { defineHidden, describeResponse, fieldsOf } from './origin.js';

const LISTED_LINES = 10;
const LONGEST_LINE = 500;

/**
 * A v4 envelope said `success: false`, whatever the status. The message lists the API's own
 * codes and messages, and nothing else of the body.
 *
 * @example
 * const zone = await fetch(url).then(decode(resultOf(Zone))).catch((error) => {
 *   if (error instanceof ApiError && error.errors.some(({ code }) => code === 7003)) return undefined;
 *   throw error;
 * });
 */
export class ApiError extends Error {
  declare readonly name: 'ApiError';
  /** The HTTP status, which may well be 200. */
  declare readonly status: number;
  /** The response's URL, without query string or credentials. Empty if it has none. */
  declare readonly url: string;
  /** The seconds to wait, if the server sent `Retry-After`. */
  declare readonly retryAfter: number | undefined;
  /** The envelope's `errors`. Not enumerable. */
  declare readonly errors: ApiMessage[];
  /** The whole envelope, as it came. Not enumerable. */
  declare readonly body: unknown;

  constructor(reply: Reply, body: { readonly errors?: unknown; readonly messages?: unknown }) {
    const errors = salvageMessages(body.errors);
    const lines = toLines(errors.length > 0 ? errors : salvageMessages(body.messages), '\n  ');
    const unlisted = lines.splice(LISTED_LINES).length;
    if (unlisted > 0) lines.push(`\n  … and ${unlisted} more`);
    const reasons = lines.join('') || ', and gave no reason';
    super(`The API reported failure in ${describeResponse(reply)}${reasons}`);
    Object.assign(this, fieldsOf(reply));
    defineHidden(this, { errors, body });
  }

  static {
    Object.assign(this.prototype, { name: 'ApiError' });
  }
}

function toLines(entries: readonly ApiMessage[], indent: string): string[] {
  return entries.flatMap(({ code, message, source, error_chain }) => {
    const label = code === undefined || code === null ? '' : `${code}: `;
    const place = source?.pointer ? ` (at ${source.pointer})` : '';
    const line = indent + oneLine(label + message + place);
    return [line, ...toLines(error_chain ?? [], `${indent}  `)];
  });
}

/** The server's text must not forge lines in a log, or steer a terminal. */
function oneLine(text: string): string {
  const short = text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text;
  return short.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ');
}
