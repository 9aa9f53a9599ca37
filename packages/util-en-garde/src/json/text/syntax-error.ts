import { lineCounter, type Position } from './lines.js';

type Reason =
  | 'empty'
  | 'truncated'
  | 'html'
  | 'multiple_documents'
  | 'encoding'
  | 'malformed'
  | 'too_deep'
  | 'too_many_digits'
  | 'duplicate_key'
  | 'lone_surrogate'
  | 'rounded_integer';

/**
 * What `parseJson` throws for text that it cannot read, or that breaks a limit or
 * a rule of `strict`. It says where and why, and quotes none of the input.
 *
 * @example
 * try {
 *   parseJson(eg.unknown, '[1, 2,]');
 * } catch (error) {
 *   if (error instanceof JsonSyntaxError) console.log(error.reason, error.message);
 *   // malformed JSON does not allow a trailing comma (line 1, column 6)
 * }
 */
export class JsonSyntaxError extends SyntaxError {
  /** The cause, for a program to branch on. The message has it in words. */
  readonly reason: Reason;
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 code units. */
  readonly column: number;
  /** From 0, in UTF-16 code units of the text after any byte-order mark. */
  readonly offset: number;

  constructor(reason: Reason, cause: string, place: Position & { readonly offset: number }) {
    super(`${cause} (line ${place.line}, column ${place.column})`);
    this.reason = reason;
    this.line = place.line;
    this.column = place.column;
    this.offset = place.offset;
  }

  static {
    const name = { value: 'JsonSyntaxError', writable: true, configurable: true };
    Object.defineProperty(this.prototype, 'name', name);
  }
}

export function errorAt(
  text: string,
  offset: number,
  reason: Reason,
  cause: string,
): JsonSyntaxError {
  return new JsonSyntaxError(reason, cause, { ...lineCounter(text)(offset), offset });
}

/** The message without its position, which an issue keeps in fields of its own. */
export function causeOf({ message }: JsonSyntaxError): string {
  return message.slice(0, message.lastIndexOf(' (line '));
}
