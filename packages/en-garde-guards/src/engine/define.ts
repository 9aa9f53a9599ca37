import { describeKind, nameOf } from '../errors/text.js';
import type { Guard } from '../types.js';
import type { Names, Rule, Test } from './rule.js';
import { run } from './run.js';
import { explain, runAside } from './trace.js';

const rules = /* @__PURE__ */ new WeakMap<object, Rule>();

/** Makes the public guard of a rule. The builder that calls it vouches that the rule proves `T`. */
export function define<T>(
  given: string | Names,
  test: Test,
  keys?: Rule['keys'],
  size = Infinity,
): Guard<T> {
  const names = [given].flat();
  const name = nameOf(names);
  const rule = { name, names, test, keys, size };
  const guard = (value: unknown): value is T => run(test, value);
  let optional: Guard<T | undefined> | undefined;
  let nullable: Guard<T | null> | undefined;
  mixIn(guard, {
    name,
    '~standard': {
      version: 1,
      vendor: 'en-garde',
      validate: (value: unknown) => (guard(value) ? { value } : { issues: [explain(rule, value)] }),
    } as const,
    get optional(): Guard<T | undefined> {
      return (optional ??= define(
        [...names, 'undefined'],
        (value) => value === undefined || test(value),
      ));
    },
    get nullable(): Guard<T | null> {
      return (nullable ??= define([...names, 'null'], (value) => value === null || test(value)));
    },
    get nullish(): Guard<T | null | undefined> {
      return this.nullable.optional;
    },
  });
  rules.set(guard, rule);
  return guard;
}

/** `Object.assign`, except that getters stay getters. */
function mixIn<Target, Members>(
  target: Target,
  members: Members,
): asserts target is Target & Members {
  Object.defineProperties(target, Object.getOwnPropertyDescriptors(members));
}

/** The rule behind one of our guards, or a rule that calls a user's function. */
export function ruleOf(predicate: (value: unknown) => unknown): Rule {
  // Found only during a check, this mistake would quietly refuse every value.
  if (typeof predicate !== 'function')
    throw new TypeError(`expected function, received ${describeKind(predicate)}`);
  const test = (value: unknown): boolean => {
    const verdict = predicate(value);
    // A promise is truthy, so an async predicate would let everything through.
    return !(verdict instanceof Promise) && !!verdict;
  };
  return (
    rules.get(predicate) ??
    ruleOf(define(predicate.name || 'custom', (value) => runAside(test, value)))
  );
}
