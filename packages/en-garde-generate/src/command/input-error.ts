/** A mistake at a place in the input's text. */
export class InputError extends Error {
  readonly line: number;
  readonly column: number;

  /** `before` is the text up to the mistake. */
  constructor(message: string, before: string) {
    super(message);
    const lines = before.split(/\r\n|\r|\n/);
    this.line = lines.length;
    this.column = lines.at(-1)!.length + 1;
  }
}
