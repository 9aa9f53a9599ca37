/**
 * Something in the document that the generated code does not enforce.
 *
 * @example
 * const show = ({ pointer, message }: Warning) => console.error(`${pointer}: ${message}`);
 */
export interface Warning {
  /** The schema or response that it is about, such as `#/components/schemas/Pet`. */
  readonly pointer: string;
  readonly message: string;
}

/** Each warning once, in the order of first appearance. */
export function distinctWarnings(warnings: readonly Warning[]): Warning[] {
  const byText = warnings.map((one) => [`${one.pointer}\n${one.message}`, one] as const);
  return [...new Map(byText).values()];
}
