import { type Fault, Role } from './fault.js';

type Tree = Map<unknown, Tree>;

/** Drops the repeats that arise when several parts of an intersection see one mistake. */
export function distinct(faults: readonly Fault[]): readonly Fault[] {
  if (faults.length < 2 || !faults.some(isInPart)) return faults;
  // A tree of keys, since the paths of all the faults may share a very long one.
  const seen: Tree = new Map();
  return faults.filter((fault) => {
    if (fault.bundle || !isInPart(fault)) return true;
    const isWrongKind = ['type', 'literal', 'union', 'missing'].includes(fault.code);
    const path = fault.steps.filter(({ role }) => role < Role.Member).map(({ key }) => key);
    let tree = seen;
    let isNew = false;
    for (const key of [
      ...path.reverse(),
      ...(isWrongKind ? [true] : [false, fault.code, fault.message]),
    ]) {
      isNew = !tree.has(key);
      if (isNew) tree.set(key, new Map());
      tree = tree.get(key)!;
    }
    return isNew;
  });
}

function isInPart({ steps }: Fault): boolean {
  for (let index = 0; index < steps.length; index++)
    if (steps[index].role === Role.Part) return true;
  return false;
}
