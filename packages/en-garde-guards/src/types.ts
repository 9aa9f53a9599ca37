/** Any type guard: one of ours, a codec's `is`, or a function of your own. */
export type Predicate<T> = (value: unknown) => value is T;

/**
 * A function that tells whether a value is a `T`. It never throws and never
 * changes the value.
 *
 * @example
 * type Tree = { children: Tree[] };
 * const isTree: Guard<Tree> = eg.lazy(() => eg.object({ children: eg.arrayOf(isTree) }));
 */
export interface Guard<T> {
  (value: unknown): value is T;
  /**
   * Accepts what this guard accepts, or `undefined`. In `eg.object`, it makes the key optional.
   *
   * @example
   * eg.object({ nickname: eg.string.optional }); // { nickname?: string | undefined }
   */
  readonly optional: Guard<T | undefined>;
  /**
   * Accepts what this guard accepts, or `null`.
   *
   * @example
   * eg.string.nullable(null); // true
   */
  readonly nullable: Guard<T | null>;
  /**
   * Accepts what this guard accepts, `null` or `undefined`. In `eg.object`, it makes the key optional.
   *
   * @example
   * eg.object({ note: eg.string.nullish }); // { note?: string | null | undefined }
   */
  readonly nullish: Guard<T | null | undefined>;
  /**
   * The Standard Schema v1 interface, through which other libraries use a guard.
   *
   * @example
   * eg.string['~standard'].validate('a'); // { value: 'a' }
   */
  readonly '~standard': StandardProps<T>;
}

export interface StandardProps<T> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (
    value: unknown,
  ) =>
    | { readonly value: T; readonly issues?: undefined }
    | { readonly issues: readonly StandardIssue[] };
  readonly types?: { readonly input: T; readonly output: T } | undefined;
}

interface StandardIssue {
  readonly message: string;
  readonly path: readonly (string | number)[];
}

/**
 * The type that a guard proves.
 *
 * @example
 * const isPerson = eg.object({ name: eg.string, age: eg.number.optional });
 * type Person = TypeFromGuard<typeof isPerson>; // { name: string; age?: number | undefined }
 */
export type TypeFromGuard<G> = G extends Predicate<infer T> ? T : never;
