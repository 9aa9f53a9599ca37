import { type Fault, Role } from './fault.js';

type Tree = Map<unknown, Tree>;

/** Drops the repeats that arise when several parts of an intersection see one mistake. */
export function distinct(faults: readonly Fault[]): readonly Fault[] {
  if (faults.length < 2 || !faults.some(isInPart)) return faults;
  // A tree of keys, since the paths of all the faults may share a very long one.
  const seen: Tree = new Map();
  return faults.filter((fault) => {
    if (!isInPart(fault)) return true;
    const path = fault.steps.filter(({ role }) => role < Role.Member).map(({ key }) => key);
    let tree = seen;
    let isNew = false;
    for (const key of [...path.reverse(), ...mistakeOf(fault)]) {
      isNew = !tree.has(key);
      if (isNew) tree.set(key, new Map());
      tree = tree.get(key)!;
    }
    return isNew;
  });
}

/** What two faults at one path have in common if they are one mistake. No key of a path is like it. */
function mistakeOf({ bundle, code, message }: Fault): unknown[] {
  if (bundle) return [bundle.faults];
  return ['type', 'literal', 'union', 'missing'].includes(code) ? [true] : [false, code, message];
}

/** The faults of a later part that repeat none of the earlier parts'. */
export function freshFaults(earlier: readonly Fault[], later: readonly Fault[]): Set<Fault> {
  // Paths can be long, so only those of a length that both have are compared.
  const [before, after] = [earlier, later].map(
    (faults) => new Set(faults.map(({ depth }) => depth)),
  );
  const alike = distinct(
    [...earlier, ...later].filter(({ depth }) => before.has(depth) && after.has(depth)),
  );
  const kept = new Set(alike);
  return new Set(later.filter((fault) => !before.has(fault.depth) || kept.has(fault)));
}

function isInPart({ steps }: Fault): boolean {
  for (let index = 0; index < steps.length; index++)
    if (steps[index].role === Role.Part) return true;
  return false;
}
