import { define, ruleOf } from '../engine/define.js';
import { everyKey, hidesData, isObject, read } from '../engine/properties.js';
import { Reach, refuse, runAside } from '../engine/trace.js';
import type { Guard, Predicate, TypeFromGuard } from '../types.js';

type Props = Readonly<Record<string, Predicate<unknown>>>;

type RequiredKeys<P> = {
  [K in keyof P]: undefined extends TypeFromGuard<P[K]> ? never : K;
}[Exclude<keyof P, symbol>];

// Mapping over `Keys` keeps the declared order, and `& {}` makes an editor show the members.
type ObjectOf<P, Keys = Partial<Omit<P, symbol>> & Pick<P, RequiredKeys<P>>> = {
  -readonly [K in keyof Keys]: TypeFromGuard<P[K & keyof P]>;
} & {};

/**
 * Accepts an object whose keys pass their guards. An absent key reads
 * `undefined`, and unknown keys are allowed. An array is not an object.
 *
 * @example
 * const isPerson = eg.object({ name: eg.string, age: eg.number.optional });
 * isPerson({ name: 'Ada' }); // true
 */
export function object<P extends Props>(props: P): Guard<ObjectOf<P>> {
  const keys = Object.keys(props);
  const fields = keys.map((key) => ({ key, ...ruleOf(props[key]) }));
  const name = `{ ${keys.map((key) => `${key}: ${ruleOf(props[key]).name}`).join(', ')} }`;
  // Tags first: a union's wrong member must fail before it descends, or recursion is exponential.
  fields.sort((a, b) => a.size - b.size);

  const test = (value: unknown): boolean => {
    if (!isObject(value)) return false;
    // A Response has a `status`, so it may pass, but only a guard that requires something of it.
    if (hidesData(value) && runAside(test, {})) return false;
    for (let index = 0; index < fields.length; index++) {
      const { key, names, test } = fields[index];
      const item = read(value, key);
      // After a forgotten `await`, the Promise is at fault and not its key.
      if (!test(item)) return !hidesData(value) && refuse(names, item, index + 1, key);
    }
    return true;
  };
  return define(name, test, keys);
}

/**
 * Makes an object guard refuse unknown keys, at its own level only. It takes
 * an `eg.object`, or an `eg.allOf` of them.
 *
 * @example
 * const isPoint = eg.exact(eg.object({ x: eg.number }));
 * isPoint({ x: 1, y: 2 }); // false
 */
export function exact<T extends object>(guard: Guard<T>): Guard<T>;
/**
 * An `eg.object` that refuses unknown keys.
 *
 * @example
 * eg.exact({ x: eg.number })({ x: 1, y: 2 }); // false
 */
export function exact<P extends Props>(props: P): Guard<ObjectOf<P>>;
export function exact(shape: Predicate<unknown> | Props): Guard<unknown> {
  const { name, test, keys } = ruleOf(typeof shape === 'function' ? shape : object(shape));
  if (!keys) throw new TypeError(`expected eg.object, received ${name}`);
  const known = new Set(keys);
  return define(
    name,
    (value) =>
      isObject(value) &&
      test(value) &&
      everyKey(value, (key, item) => known.has(key) || refuse(['no key'], item, Reach.Nearly, key)),
    keys,
  );
}
