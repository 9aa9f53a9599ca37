import { define, ruleOf } from '../engine/define.js';
import type { Guard, Predicate } from '../types.js';
import { arrayOf, tuple } from './arrays.js';

/**
 * Accepts an instance of a class, by `instanceof`.
 *
 * @example
 * eg.instanceOf(Date)(new Date()); // true
 */
export function instanceOf<T>(type: abstract new (...parameters: never) => T): Guard<T> {
  return define(type.name, (value) => value instanceof type);
}

/**
 * Accepts a `Set` whose items all pass a guard.
 *
 * @example
 * eg.setOf(eg.string)(new Set(['a'])); // true
 */
export function setOf<T>(item: Predicate<T>): Guard<Set<T>> {
  return collection(Set, ruleOf(item).name, item);
}

/**
 * Accepts a `Map` whose keys and values all pass their guards.
 *
 * @example
 * eg.mapOf(eg.string, eg.number)(new Map([['a', 1]])); // true
 */
export function mapOf<K, V>(key: Predicate<K>, item: Predicate<V>): Guard<Map<K, V>> {
  return collection(
    Map,
    [key, item]
      .map(ruleOf)
      .map(({ name }) => name)
      .join(', '),
    tuple(key, item),
  );
}

/** Checks the array that a collection spreads to, so a path goes by position. */
function collection<T>(
  type: new () => Iterable<unknown>,
  contents: string,
  entry: Predicate<unknown>,
): Guard<T> {
  const { test } = ruleOf(arrayOf(entry));
  return define(`${type.name}<${contents}>`, (value) => value instanceof type && test([...value]));
}
