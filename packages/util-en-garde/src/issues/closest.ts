import {
  descend,
  type Fault,
  firstKey,
  isMismatch,
  mismatch,
  Role,
  type Step,
  unknownTag,
} from './fault.js';
import { type Described, flatten, isNullish, partsOf, tagValues } from './structure.js';

/** How one member of a union refused a value. */
export interface Refused {
  readonly codec: Described;
  readonly position: string | number;
  readonly faults: Fault[];
}

/** Reports a union as the member that came closest, or as one fault when none did. */
export function explainUnion(union: Described, value: unknown, members: Refused[]): Fault[] {
  let near = members.filter(({ faults }) => !faults.some(isMismatch));
  const tag = near.length > 1 ? findTag(near) : undefined;
  if (tag) {
    near = near.filter(({ faults }) => !faults.some((fault) => firstKey(fault) === tag.key));
    const actual = Object(value)[tag.key];
    if (near.length === 0) return [unknownTag(Object(value), tag.key, actual, tag.values)];
  }
  const best = closest(value, near);
  if (best) {
    const step: Step = { key: best.position, role: Role.Member, codec: best.codec, actual: value };
    descend(best.faults, step, value);
    return best.faults;
  }
  // `X.optional` reports as X does, at the union's own place.
  const sole = soleMember(union);
  return members.find(({ codec }) => codec === sole)?.faults ?? [mismatch(union, value)];
}

/** The X of `X | null | undefined`. */
export function soleMember(union: Described): Described | undefined {
  const others = union.types?.filter((member) => !isNullish(member));
  return others?.length === 1 ? others[0] : undefined;
}

/** A key that every member holds to literals, and not all to the same ones. */
function findTag(members: Refused[]): { key: string; values: unknown[] } | undefined {
  for (const key of partsOf(members[0].codec).flatMap(({ props }) => Object.keys(props ?? {}))) {
    const lists = members.map(({ codec }) => tagValues(codec, key));
    const values = [...new Set(lists.flat())];
    if (lists.every(Boolean) && lists.some((list) => list!.length < values.length))
      return { key, values };
  }
  return undefined;
}

function closest(value: unknown, near: Refused[]): Refused | undefined {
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
function score({ codec, faults }: Refused, value: unknown): number[] {
  const wrong = new Set(faults.map(firstKey));
  const known = flatten(codec, 'IntersectionType')
    .flatMap(({ props }) => Object.keys(props ?? {}))
    .filter((key) => Object.hasOwn(Object(value), key));
  return [
    +faults.some(({ code }) => code === 'too_deep'),
    known.filter((key) => !wrong.has(key)).length,
    known.length,
    -faults.length,
    faults[0]?.depth ?? 0,
  ];
}
