import { countOf } from './bundles.js';
import { distinct } from './distinct.js';
import { type Fault, firstKey, isMismatch, Role } from './fault.js';
import { type Described, flatten, isNullish, partsOf, tagValues } from './structure.js';

/** A member of a union, and what it found wrong with a value. */
export interface Tried {
  readonly codec: Described;
  readonly faults: Fault[];
  /** Keys that it declares, beside those that its structure shows. */
  readonly keys?: readonly string[] | undefined;
}

/** A key that tells the members apart, and its valid values. */
export interface Tag {
  readonly key: string;
  readonly values: unknown[];
}

/** The member that came closest, if any did, or else the key whose value ruled them all out. */
export function closestMember<Member extends Tried>(
  value: unknown,
  members: readonly Member[],
): { closest?: Member | undefined; tag?: Tag } {
  let near = members.filter(({ faults }) => !faults.some(isMismatch));
  const tag = near.length > 1 ? findTag(near) : undefined;
  if (tag) near = near.filter(({ faults }) => !faults.some((fault) => firstKey(fault) === tag.key));
  return tag && near.length === 0 ? { tag } : { closest: rank(value, near) };
}

/** The X of `X | null | undefined`. */
export function soleMember(union: Described): Described | undefined {
  const others = union.types?.filter((member) => !isNullish(member));
  return others?.length === 1 ? others[0] : undefined;
}

/** A key that every member holds to literals, and not all to the same ones. */
function findTag(members: Tried[]): Tag | undefined {
  for (const key of partsOf(members[0].codec).flatMap(({ props }) => Object.keys(props ?? {}))) {
    const lists = members.map(({ codec }) => tagValues(codec, key));
    const values = [...new Set(lists.flat())];
    if (lists.every(Boolean) && lists.some((list) => list!.length < values.length))
      return { key, values };
  }
  return undefined;
}

function rank<Member extends Tried>(value: unknown, near: Member[]): Member | undefined {
  if (near.length < 2) return near[0];
  const ranked = near
    .map((member) => ({ member, score: score(member, value) }))
    .filter(({ member, score: [, , known] }) => known > 0 || !member.faults.every(isMissingKey))
    .sort((a, b) => b.score.map((part, i) => part - a.score[i]).find(Boolean) ?? 0);
  return ranked[0]?.member;
}

function isMissingKey({ code, depth }: Fault): boolean {
  return code === 'missing' && depth === 1;
}

/** In order of weight: a limit was hit, valid keys, known keys, few faults, a deep fault. */
function score({ codec, faults, keys = [] }: Tried, value: unknown): number[] {
  const wrong = new Set(faults.map(firstKey));
  // Nested unions are one union, so one of them stands as its own closest member does.
  const steps = faults[0]?.steps ?? [];
  for (let at = steps.length - 1; steps[at]?.role === Role.Member; at--) codec = steps[at].codec;
  const shown = flatten(codec, 'IntersectionType').flatMap(({ props }) => Object.keys(props ?? {}));
  const known = [...new Set([...shown, ...keys])].filter((key) =>
    Object.hasOwn(Object(value), key),
  );
  return [
    +faults.some(({ code }) => code === 'too_deep'),
    known.filter((key) => !wrong.has(key)).length,
    known.length,
    -countOf(distinct(faults)),
    faults[0]?.depth ?? 0,
  ];
}
