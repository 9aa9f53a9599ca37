// Finds the members of a union that could accept a value, by its kind and by its tag.
import { soleMember } from '../../issues/closest.js';
import { profileOf } from '../facts.js';
import { Kind, kindOf } from '../kinds.js';
import { goesDeep } from '../memory.js';
import { type Node, planned } from '../node.js';
import { read } from '../properties.js';
import { Direction } from '../run.js';
import type { Position } from '../shape.js';
import { literalsOf } from './leaves.js';

/** The key whose value tells which members of a union can accept an object. */
export interface Discriminant {
  readonly key: string;
  /** For each tag value, in the union's order. */
  readonly members: Map<unknown, Position[]>;
  /** The members that do not declare the tag, and so may accept any. */
  readonly untagged: Position[];
}

export interface UnionPlan {
  /** For each kind's bit, the members that could accept it. */
  readonly byKind: Position[][];
  /** The X of `X.optional`. The union reports as that does. */
  readonly wrapped: Node | undefined;
  readonly isFork: boolean;
  readonly discriminant: Discriminant | undefined;
  /** The values that it accepts as they are, if it is nothing but literals. */
  readonly literals: Set<unknown> | undefined;
}

export const unionPlanOf = /* @__PURE__ */ planned(makePlan);

function makePlan(union: Node<'union'>, direction: Direction): UnionPlan {
  const objects = membersFor(union, Kind.Object, direction);
  const literals = union.traits ? undefined : literalsOf(union, direction);
  return {
    byKind: [],
    wrapped: wrappedIn(union)[0]?.node,
    // Encoding asks `is` at every level, so there one member that goes deep is enough.
    isFork: union.shape.members.filter(goesDeep).length > (direction === Direction.Encode ? 0 : 1),
    discriminant: findDiscriminant(objects, direction, union.shape.tag),
    literals: literals && new Set(literals),
  };
}

/** The members that could accept some kinds of value. If none could, the X of `X.optional` says why. */
function membersFor(union: Node<'union'>, kind: Kind, direction: Direction): Position[] {
  const fitting = positionsOf(union).filter(({ node }) => profileOf(node, direction).kinds & kind);
  return fitting.length > 0 ? fitting : wrappedIn(union);
}

function positionsOf({ shape }: Node<'union'>): Position[] {
  return shape.members.map((node, index) => ({ node, index }));
}

/** The X of `X.optional`, or nothing for any other union. */
function wrappedIn(union: Node<'union'>): Position[] {
  const sole = soleMember(union.codec);
  return sole ? positionsOf(union).filter(({ node }) => node.codec === sole) : [];
}

export function candidatesFor(
  value: any,
  union: Node<'union'>,
  direction: Direction,
  plan = unionPlanOf(union, direction),
): Position[] {
  const kind = kindOf(value);
  const { byKind, discriminant } = plan;
  return discriminant && kind === Kind.Object
    ? (discriminant.members.get(read(value, discriminant.key)) ?? discriminant.untagged)
    : (byKind[31 - Math.clz32(kind)] ??= membersFor(union, kind, direction));
}

/** Finds the key that leaves the fewest members to try at worst, or uses the declared one. */
function findDiscriminant(
  candidates: readonly Position[],
  direction: Direction,
  declared: string | undefined,
): Discriminant | undefined {
  if (candidates.length < 2) return undefined;
  const tags = candidates.map(({ node }) => profileOf(node, direction).tags);
  const keys = new Set(tags.flatMap((member) => [...(member?.keys() ?? [])]));
  let best: Discriminant | undefined;
  let fewest = candidates.length;

  // On the wire, a declared key may have another name.
  for (const key of keys.has(declared!) ? [declared!] : keys) {
    const members = new Map<unknown, Position[]>();
    const untagged: Position[] = [];
    candidates.forEach((candidate, index) => {
      const values = tags[index]?.get(key);
      for (const value of new Set(values ?? members.keys())) {
        members.set(value, [...(members.get(value) ?? untagged), candidate]);
      }
      if (!values) untagged.push(candidate);
    });
    let most = untagged.length;
    for (const { length } of members.values()) most = Math.max(most, length);
    if (most < fewest) [best, fewest] = [{ key, members, untagged }, most];
    if (fewest === 1) break;
  }
  return best;
}
