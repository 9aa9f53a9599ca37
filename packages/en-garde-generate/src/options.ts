/**
 * The options of `generate`. Each is also a flag of the command.
 *
 * @example
 * const options: GenerateOptions = { only: ['Pet', 'listPets'], dates: 'string' };
 */
export interface GenerateOptions {
  /** The export for a JSON Schema's root. Default: its title, or else `Schema`. */
  readonly name?: string | undefined;
  /** Just these schemas or operation ids, and what they refer to. */
  readonly only?: readonly string[] | undefined;
  /** Whether a `date-time` decodes to a Date, the default, or stays a string. */
  readonly dates?: 'date' | 'string' | undefined;
  /** Whether an `int64` decodes to a number, the default, or to a bigint. */
  readonly int64?: 'number' | 'bigint' | undefined;
  /** Also check `email`, `uuid`, `uri` and the like. Default: `false`, as in the standard. */
  readonly formats?: boolean | undefined;
  /** The name under which `util-en-garde` is installed. */
  readonly importFrom?: string | undefined;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

const EXPECTED: Record<keyof GenerateOptions, [string, (value: unknown) => boolean]> = {
  name: ['a name', isText],
  only: ['a list of names', (value) => Array.isArray(value) && value.every(isText)],
  dates: ['"date" or "string"', (value) => value === 'date' || value === 'string'],
  int64: ['"number" or "bigint"', (value) => value === 'number' || value === 'bigint'],
  formats: ['true or false', (value) => typeof value === 'boolean'],
  importFrom: ['the name of a module', isText],
};

export function requireOptions(options: GenerateOptions): void {
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(EXPECTED, key)) {
      const known = Object.keys(EXPECTED).join(', ');
      throw new TypeError(`There is no option "${key}". The options are ${known}`);
    }
    const [expected, accepts] = EXPECTED[key as keyof GenerateOptions];
    if (value !== undefined && !accepts(value)) {
      throw new TypeError(`Expected ${expected} for ${key}, received ${JSON.stringify(value)}`);
    }
  }
}
