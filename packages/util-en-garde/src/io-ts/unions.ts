import * as t from 'io-ts';
import { nodesOf } from '../builders/unions.js';
import { call } from '../engine/callbacks.js';
import { attempt } from '../engine/deferred.js';
import { profileOf } from '../engine/facts.js';
import { fail, Failure, isTooDeep } from '../engine/failure.js';
import { Kind } from '../engine/kinds.js';
import { Node, Trait } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { isObject, read } from '../engine/properties.js';
import { handOn } from '../engine/rules/conversions.js';
import { candidatesFor } from '../engine/rules/discriminant.js';
import { failAs, unionShape } from '../engine/rules/unions.js';
import { Direction, Mode, type Run, type Runner } from '../engine/run.js';
import { runnerOf } from '../engine/runners.js';
import type { Position } from '../engine/shape.js';
import type { Structure } from '../issues/structure.js';
import type { Internals } from './internals.js';
import { type Overridden, overrideShape } from './override.js';
import type { Rebuilder } from './rebuilder.js';

export const rebuildUnion: Rebuilder = ({ types }, type, codecOf) => {
  const members = nodesOf(types);
  // `t.taggedUnion` shows the tag that it was given, even where it cannot use it.
  const { tag }: Structure = 'tag' in type ? t.union(type.types as [t.Mixed, t.Mixed], '') : {};
  if (tag !== undefined) {
    const held = members.map((member, index) => heldToTag(member, type.types[index], tag));
    return unionShape(held, Kind.None, tag);
  }
  const shape = unionShape(members);
  if (!members.some(({ traits }) => traits & (Trait.Encodes | Trait.Recurses))) return shape;
  return overrideShape(nodeOf(codecOf(shape)), {
    passingKinds: ({ inner }) => inner.passingKinds,
    encode: (value, node: Overridden, run) =>
      encodeWithOwner(value, node.shape.inner, run, type.types),
  });
};

/**
 * io-ts gives a member only the values that have the tag it shows. That matters for a member that
 * would accept others, as one with a fallback does.
 */
function heldToTag(member: Node, original: t.Any, tag: string): Node {
  if (profileOf(nodeOf(original), Direction.Decode).tags?.has(tag)) return member;
  const values = (t as unknown as Internals).getTags(original)[tag];
  const runIfTagged: Runner = (value, node, run, place) =>
    isObject(value) && values.includes(read(value, tag))
      ? handOn(value, node, run, place)
      : fail(value, node, run);
  const shape = overrideShape(member, {
    profile: () => ({ kinds: Kind.Object, tags: new Map([[tag, values]]) }),
    decode: runIfTagged,
    is: runIfTagged,
  });
  return new Node(shape, member.codec);
}

/** io-ts encodes with the first member whose `is` accepts the value, and throws if none does. */
function encodeWithOwner(
  value: unknown,
  inner: Node,
  run: Run,
  originals: readonly t.Any[],
): unknown {
  if (inner.shape.type !== 'union') return runnerOf(inner, run)(value, inner, run, undefined);
  const union = inner as Node<'union'>;
  const owner = findOwner(value, union, run.as(Mode.Verdict, Direction.Is), originals);
  if (!owner || owner instanceof Failure) return owner ?? fail(value, union, run);
  const result = runnerOf(owner.node, run)(value, owner.node, run, undefined);
  return result instanceof Failure ? failAs(value, union, run, owner.index, result) : result;
}

/**
 * Our `is` also lets a key be absent, so a member may accept a value that is meant for a later one.
 * It keeps such a value only if it declares some of its keys, and no fewer than io-ts's choice.
 */
function findOwner(
  value: unknown,
  union: Node<'union'>,
  run: Run,
  originals: readonly t.Any[],
): Position | Failure | undefined {
  const candidates = candidatesFor(value, union, Direction.Is);
  let first: Position | undefined;
  for (const member of candidates) {
    const verdict = attempt(value, member.node, run, undefined);
    if (isTooDeep(verdict)) return verdict;
    if (verdict instanceof Failure) continue;
    if (!first && (member === candidates.at(-1) || typeof value !== 'object')) return member;
    first ??= member;
    if (call(originals[member.index].is, value))
      return declaredKeys(value, first) >= Math.max(1, declaredKeys(value, member))
        ? first
        : member;
  }
  return first;
}

function declaredKeys(value: unknown, { node }: Position): number {
  const keys = new Set(profileOf(node, Direction.Is).keys);
  return Object.keys(Object(value)).filter((key) => keys.has(key)).length;
}
