// The entry `dist/type-helpers`, which is for declaration files. Those published against
// `@cloudflare/util-en-garde` import `ValueOf` and `Compute` from it. The compiler writes the other
// names into the declarations of a library that exports a codec and cannot itself resolve io-ts.
export type * from 'io-ts';
export type { StandardProps } from './standard-schema.js';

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
