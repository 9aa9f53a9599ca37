import type { Origin } from '../replies/types.js';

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
