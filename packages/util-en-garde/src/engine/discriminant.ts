import { collect } from '../issues/structure.js';
import { inspect, possibleKinds, possibleLiterals } from './analysis.js';
import { Kind } from './kinds.js';
import type { Node } from './node.js';
import type { Direction } from './run.js';

type Tags = Map<string, readonly unknown[]>;

/** The key whose value tells which members of a union can accept an object. */
export interface Discriminant<Member> {
  readonly key: string;
  /** For each tag value, in the union's order. */
  readonly members: Map<unknown, Member[]>;
  /** The members that do not declare the tag, and so may accept any. */
  readonly untagged: Member[];
}

/** For each key that a node holds to a set of literals, that set. */
export function tagsOf(node: Node, direction: Direction): Tags {
  const tags: Tags = new Map();
  inspect(node, direction, ({ shape }) => {
    if (shape.type === 'object') {
      for (const { key, node: field } of shape.fields) {
        const values = possibleLiterals(field, direction);
        if (values) tags.set(key, shape.partial ? [...values, undefined] : values);
      }
    } else if ('members' in shape) {
      const all = shape.members
        .filter((member) => possibleKinds(member, direction) & Kind.Object)
        .map((member) => tagsOf(member, direction));
      for (const [key, own] of all.flatMap((member) => [...member])) {
        if (tags.has(key)) continue;
        const values = shape.type === 'union' ? collect(all, (member) => member.get(key)) : own;
        if (values) tags.set(key, values);
      }
    }
  });
  return tags;
}

/** Finds the key that leaves the fewest members to try at worst, or uses the declared one. */
export function findDiscriminant<Member extends { readonly node: Node }>(
  candidates: readonly Member[],
  direction: Direction,
  declared?: string,
): Discriminant<Member> | undefined {
  if (candidates.length < 2) return undefined;
  const tags = candidates.map(({ node }) => tagsOf(node, direction));
  const keys = declared === undefined ? tags.flatMap((member) => [...member.keys()]) : [declared];
  let best: Discriminant<Member> | undefined;
  let fewest = candidates.length;

  for (const key of new Set(keys)) {
    const members = new Map<unknown, Member[]>();
    const untagged: Member[] = [];
    candidates.forEach((candidate, index) => {
      const values = tags[index].get(key);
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
