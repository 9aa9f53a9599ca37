// Published declaration files import these two from `dist/type-helpers`.

/**
 * The union of an object type's values.
 *
 * @example
 * type Value = ValueOf<{ name: string; age: number }>; // string | number
 */
export type ValueOf<T> = T[keyof T];

/**
 * An object type written out flat, so that it hovers as its keys.
 *
 * @example
 * type Flat = Compute<{ a: string } & { b: number }>; // { a: string; b: number }
 */
export type Compute<T> = T extends Function ? T : { [K in keyof T]: T[K] } & {};
