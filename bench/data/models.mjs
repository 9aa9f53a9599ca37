// Generated object schemas in the mix of a typical API, no two alike.
import * as s from '../schema/describe.mjs';
import { createRandom, times } from './random.mjs';

export const NOUNS = 'account zone rule plan owner origin route token policy record'.split(' ');
export const SUFFIXES = 'Name Status Count Url Label Mode Note Limit Key Region'.split(' ');

function fields(random, count, depth) {
  const kinds = [
    ...times(4, () => () => s.string),
    ...times(2, () => () => s.number),
    () => s.boolean,
    () => s.optional(s.string),
    () => s.optional(s.number),
    () => s.nullable(s.string),
    () => s.array(s.string),
    () => s.literals(...NOUNS.slice(random.below(7)).slice(0, 4)),
  ];
  const nested = () => s.object(fields(random, 3, depth - 1));
  if (depth > 0) kinds.push(nested, () => s.array(nested()));
  return Object.fromEntries(
    times(count, () => [random.pick(NOUNS) + random.pick(SUFFIXES), random.pick(kinds)()]),
  );
}

/** 300 objects of an `id` and about 10 more fields, some of them nested. */
export function apiModels() {
  const random = createRandom(19_700_101);
  return times(300, () => s.object({ id: s.string, ...fields(random, 6 + random.below(9), 1) }));
}

/** A union of 50 objects, each with a `type`, an `id` and about 4 more fields. */
export function eventUnion() {
  const random = createRandom(19_991_231);
  const members = times(50, (index) =>
    s.object({
      type: s.literal(`${NOUNS[index % 10]}.${SUFFIXES[Math.floor(index / 10)].toLowerCase()}`),
      id: s.number,
      ...fields(random, 3 + random.below(3), 0),
    }),
  );
  return s.tagged('type', members);
}
