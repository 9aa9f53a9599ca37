/**
 * The options of `parseJson` and `safeParseJson`.
 *
 * @example
 * const careful: ParseJsonOptions = { strict: true, maxDepth: 64, maxDigits: 40 };
 * parseJson(eg.array(eg.bigint), '[1, 2]', careful);
 */
export interface ParseJsonOptions {
  /** Also refuses duplicate keys, lone surrogates and an integer that would be rounded. */
  readonly strict?: boolean | undefined;
  /** How deeply arrays and objects may nest. 1,000 by default. */
  readonly maxDepth?: number | undefined;
  /**
   * How many digits an exact number may have, written without exponent. 10,000 by default.
   * Exponents beyond a double's may add 100 times that to a text's bigints, plus its length.
   */
  readonly maxDigits?: number | undefined;
}

export interface Settings {
  readonly strict: boolean;
  readonly maxDepth: number;
  readonly maxDigits: number;
}

export function settingsOf(options: ParseJsonOptions = {}): Settings {
  const { strict = false, maxDepth = 1000, maxDigits = 10_000 } = options;
  if (!(maxDepth >= 1 && maxDigits >= 1)) {
    throw new RangeError('The options maxDepth and maxDigits must each be at least 1');
  }
  return { strict, maxDepth, maxDigits };
}
