import { define, ruleOf } from '../engine/define.js';
import { type Fault, refuse, swapFault } from '../engine/trace.js';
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
  return define(
    rules.flatMap(({ names }) => names),
    (value) => {
      let best: Fault | undefined;
      for (const { test } of rules) {
        if (test(value)) return true;
        const fault = swapFault();
        // A member that refused the value outright has nothing to add to the union's own name.
        if (!fault?.reach) continue;
        // Members that fail at one place, such as the tag, pool what they expected there.
        if (best && JSON.stringify(fault.path) === JSON.stringify(best.path))
          best.names = fault.names = [best.names, fault.names].flat();
        if (!best || fault.reach > best.reach) best = fault;
      }
      swapFault(best);
      return false;
    },
  );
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
  return define(
    rules.map(({ name }) => name).join(' & '),
    (value) => rules.every(({ names, test }, index) => test(value) || refuse(names, value, index)),
    rules.every(({ keys }) => keys) ? rules.flatMap(({ keys }) => keys ?? []) : undefined,
  );
}
