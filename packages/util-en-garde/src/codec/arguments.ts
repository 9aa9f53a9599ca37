import { kindName } from '../issues/text.js';

/** Refuses a mistaken declaration at once, and not at the first value that reaches it. */
export function requireFunction(value: unknown, what: string): void {
  if (typeof value !== 'function') {
    throw new TypeError(`Expected ${what} function, received ${kindName(value)}`);
  }
}
