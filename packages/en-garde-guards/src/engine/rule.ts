export type Test = (value: unknown) => boolean;

export type Names = readonly string[];

/** What a guard is made of. Rules call each other directly, so only the outermost pays for `run`. */
export interface Rule {
  readonly name: string;
  /** The alternatives that the name lists, or else the name alone. */
  readonly names: Names;
  /** May throw. */
  readonly test: Test;
  /** The declared keys of an object, for `exact`. */
  readonly keys: readonly string[] | undefined;
  /** How many values a literal accepts. The fewer, the better it tells a union's members apart. */
  readonly size: number;
}
