import { define, ruleOf } from '../engine/define.js';
import { type Mismatch, refuse, state, takeMismatch } from '../engine/run.js';
import { shorten } from '../errors/text.js';
import type { Guard, Predicate, TypeFromGuard } from '../types.js';

/**
 * Accepts what at least one of the guards accepts.
 *
 * @example
 * const isId = eg.oneOf(eg.string, eg.number); // string | number
 */
export function oneOf<G extends readonly Predicate<unknown>[]>(
  ...members: G
): Guard<TypeFromGuard<G[number]>> {
  const rules = members.map(ruleOf);
  return define({
    name: rules.map(({ name }) => name).join(' | ') || 'never',
    test(value) {
      let passes = false;
      let closest: Mismatch | undefined;
      state.unions++;
      for (let index = 0; index < rules.length && !passes && state.stopped === ''; index++) {
        passes = rules[index].test(value) || refuse(rules[index].name, value);
        if (state.tracing) closest = closer(closest, takeMismatch());
      }
      state.unions--;
      if (!passes) state.mismatch = closest;
      return passes;
    },
  });
}

/** Members that fail equally at one place, such as the tag, pool what they expected there. */
function closer(best: Mismatch | undefined, next: Mismatch | undefined): Mismatch | undefined {
  if (!best || !next || next.progress > best.progress || state.stopped) return next;
  const isNew = !` | ${best.expected} | `.includes(` | ${next.expected} | `);
  if (isNew && next.progress === best.progress && next.path.join() === best.path.join()) {
    best.expected = shorten(`${best.expected} | ${next.expected}`);
  }
  return best;
}

type AllOf<G> = G extends readonly [infer First, ...infer Rest]
  ? TypeFromGuard<First> & AllOf<Rest>
  : unknown;

/**
 * Accepts what all of the guards accept.
 *
 * @example
 * const isEmployee = eg.allOf(eg.object({ name: eg.string }), eg.object({ salary: eg.number }));
 */
export function allOf<G extends readonly Predicate<unknown>[]>(...members: G): Guard<AllOf<G>> {
  const rules = members.map(ruleOf);
  return define({
    name: `(${rules.map(({ name }) => name).join(') & (')})`,
    test: (value) =>
      rules.every(({ name, test }, index) => test(value) || refuse(name, value, index)),
    keys: rules.every(({ keys }) => keys) ? rules.flatMap(({ keys = [] }) => keys) : undefined,
  });
}
