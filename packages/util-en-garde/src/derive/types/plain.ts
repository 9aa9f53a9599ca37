type Primitive = string | number | boolean | bigint | symbol | null | undefined | void;

type MethodKey<T> = {
  [K in keyof T]-?: 0 extends 1 & T[K]
    ? never
    : [T[K]] extends [never]
      ? never
      : T[K] extends (...args: never) => unknown
        ? K
        : never;
}[keyof T];

/**
 * The members of a type that an object codec or a record could have made. A type does not say
 * what declared it, so one with methods, such as a Date or an array, is taken for an instance.
 */
export type Plain<T> = unknown extends T
  ? never
  : T extends Primitive | Function | readonly unknown[] | { readonly _URI: unknown }
    ? never
    : [MethodKey<T>] extends [never]
      ? T
      : never;
