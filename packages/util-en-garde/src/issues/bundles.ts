// Faults that are handed on again and again, level after level, are bundled. A bundle takes
// steps as one fault does, so that a level costs the same however much is wrong below it.
import { addWording, type Fault, firstKey } from './fault.js';

export function countOf(faults: readonly Fault[]): number {
  let count = 0;
  for (let index = 0; index < faults.length; index++) count += faults[index].bundle?.count ?? 1;
  return count;
}

/** Bundles the faults that lie deep below one key. The rules that read faults look no deeper. */
export function bundle(faults: readonly Fault[]): Fault[] {
  const groups: Fault[][] = [];
  const isDeep = ({ depth, own }: Fault): boolean => depth > 1 && !own;
  faults.forEach((fault, index) => {
    const last = faults[index - 1];
    if (last && isDeep(last) && isDeep(fault) && firstKey(last) === firstKey(fault))
      groups.at(-1)!.push(fault);
    else groups.push([fault]);
  });
  return groups.map((group) => {
    const [first] = group;
    if (!isDeep(first)) return first;
    const lists = group.map(({ sources }) => sources!);
    const sources = lists.every(Boolean) ? lists[0].concat(...lists.slice(1)) : undefined;
    const inside = { faults: group, count: countOf(group), key: firstKey(first), sources };
    return { ...first, steps: [], sources, wording: undefined, bundle: inside };
  });
}

/** Once a fault `isMoved` to another place, the io-ts errors that it stood for are no longer true. */
export function copyFaults(faults: readonly Fault[], isMoved: boolean): Fault[] {
  return faults.map((fault) => ({
    ...fault,
    steps: [...fault.steps],
    ...(isMoved && {
      sources: undefined,
      bundle: fault.bundle && { ...fault.bundle, sources: [] },
    }),
  }));
}

function isBundle(fault: Fault): boolean {
  return fault.bundle !== undefined;
}

export function unbundle(faults: Fault[]): Fault[] {
  if (!faults.some(isBundle)) return faults;
  const all: Fault[] = [];
  const ahead = [...faults].reverse();
  for (let outer; (outer = ahead.pop());) {
    const { bundle: inside, steps, sources, wording } = outer;
    if (!inside) all.push(outer);
    for (let index = (inside?.faults.length ?? 0) - 1; index >= 0; index--) {
      const fault = { ...inside!.faults[index] };
      fault.steps = fault.steps.concat(steps);
      fault.depth += outer.depth - inside!.faults[0].depth;
      for (const map of wording?.maps ?? []) addWording(fault, map);
      // Errors that were given to the bundle as a whole, or taken from it, hold for all inside.
      if (sources !== inside!.sources) {
        fault.sources = sources && (index === 0 ? sources : []);
        fault.bundle &&= { ...fault.bundle, sources: [] };
      }
      ahead.push(fault);
    }
  }
  return all;
}
