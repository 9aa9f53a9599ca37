import { shorten } from '../errors/text.js';
import { explain } from '../errors/explain.js';
import type { Guard, StandardProps } from '../types.js';
import { ask, requireFunction } from './callbacks.js';
import { type Rule, run } from './run.js';

const rules = /* @__PURE__ */ new WeakMap<object, Rule>();

/** Makes the public guard of a rule. The builder that calls it vouches that the rule proves `T`. */
export function define<T>(rule: Rule): Guard<T> {
  const { test } = rule;
  const name = shorten(rule.name);
  const guard = (value: unknown): value is T => run(test, value);
  const standard: StandardProps<T> = {
    version: 1,
    vendor: 'en-garde-guards',
    validate(value) {
      if (guard(value)) return { value };
      const { message, path } = explain(rule, value);
      return { issues: [{ message, path }] };
    },
  };
  let optional: Guard<T | undefined> | undefined;
  let nullable: Guard<T | null> | undefined;

  mixIn(guard, {
    name,
    '~standard': standard,
    get optional() {
      return (optional ??= define({
        name: `${name} | undefined`,
        test: (value) => value === undefined || test(value),
      }));
    },
    get nullable() {
      return (nullable ??= define({
        name: `${name} | null`,
        test: (value) => value === null || test(value),
      }));
    },
    get nullish() {
      return this.nullable.optional;
    },
  });
  rules.set(guard, { ...rule, name });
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
  requireFunction(predicate);
  return (
    rules.get(predicate) ?? {
      name: predicate.name || 'custom',
      test: (value) => ask(predicate, value),
    }
  );
}
