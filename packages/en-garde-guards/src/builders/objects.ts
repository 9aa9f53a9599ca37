import { define, ruleOf } from '../engine/define.js';
import { isObject, isUnopened, type Properties, read } from '../engine/properties.js';
import { NEARLY, refuse, state, THREW } from '../engine/run.js';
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
  const declared = keys.map((key) => {
    const { name, test, choices = Infinity } = ruleOf(props[key]);
    return { key, name, test, choices };
  });
  // In a union, a member with the wrong tag must fail before it descends, or recursion is exponential.
  const tagsFirst = [...declared].sort((a, b) => a.choices - b.choices);

  const testFields = (value: Properties): boolean => {
    const fields = state.unions > 0 ? tagsFirst : declared;
    for (let index = 0; index < fields.length; index++) {
      const { key, name, test } = fields[index];
      let item: unknown;
      try {
        item = read(value, key);
        if (test(item)) continue;
      } catch {
        state.stopped ||= THREW;
      }
      return refuse(name, item, index + 1, key);
    }
    return true;
  };

  // A Response has a `status`, so it may pass, but only a guard that requires something of it.
  const testUnopened = (value: Properties): boolean => {
    const passes = !testFields({}) && testFields(value);
    state.mismatch = undefined;
    return passes;
  };

  return define({
    name: `{ ${declared.map(({ key, name }) => `${key}: ${name}`).join(', ')} }`,
    test: (value) =>
      isObject(value) && (isUnopened(value) ? testUnopened(value) : testFields(value)),
    keys,
  });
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
  if (!keys) throw new TypeError(`expected an eg.object, received ${name}`);
  const known = new Set(keys);
  return define({
    name,
    test(value) {
      if (!isObject(value) || !test(value)) return false;
      for (const key of Object.keys(value)) {
        if (!known.has(key)) return refuse('no such key', value[key], NEARLY, key);
      }
      return true;
    },
    keys,
  });
}
