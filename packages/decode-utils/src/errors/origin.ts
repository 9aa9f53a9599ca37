import type { Origin } from '../replies/types.js';
import { retryAfterOf } from './retry-after.js';

/** Such as `the 200 response from https://example.com/people`. */
export function describeResponse({ status, url }: Origin): string {
  return `the ${status} response${url && ` from ${url}`}`;
}

/** Sets properties that hold body values, so that logs and `JSON.stringify` pass them by. */
export function defineHidden(error: Error, properties: Record<string, unknown>): void {
  for (const [key, value] of Object.entries(properties)) {
    Object.defineProperty(error, key, { value, writable: true, configurable: true });
  }
}

/** What every error tells of its response. What does not apply is left out, to keep logs short. */
export function fieldsOf(origin: Origin): object {
  const { status, url, line } = origin;
  const retryAfter = retryAfterOf(origin);
  return {
    status,
    url,
    ...(retryAfter !== undefined && { retryAfter }),
    ...(line !== undefined && { line }),
  };
}

/** Turns the position that ends a message, in a part that was parsed alone, into the body's. */
export function relocate(message: string, origin: Origin): string {
  return message.replace(/\(line (\d+), column (\d+)\)$/, (whole, line, column) => {
    const place = origin.locate?.({ line: Number(line), column: Number(column) });
    return place ? `(line ${place.line}, column ${place.column})` : whole;
  });
}
