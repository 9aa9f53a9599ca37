import { kindName } from '../issues/text.js';

/** Refuses a mistaken declaration at once, and not at the first value that reaches it. */
export function requireArgument(isValid: boolean, value: unknown, what: string): void {
  if (!isValid) throw new TypeError(`Expected ${what}, received ${kindName(value)}`);
}

export function requireFunction(value: unknown, what: string): void {
  requireArgument(typeof value === 'function', value, `${what} function`);
}

export function requireMessage(value: unknown): void {
  requireArgument(typeof value === 'string', value, 'a message string');
}
