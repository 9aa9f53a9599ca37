import { explainUnion, type Refused, soleMember } from '../../issues/closest.js';
import { isMismatch, unknownTag } from '../../issues/fault.js';
import { possibleKinds } from '../analysis.js';
import { type Discriminant, findDiscriminant } from '../discriminant.js';
import { attempt, fail, failTooDeep, Failure, failWith, isFatal } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import type { Node } from '../node.js';
import { isUnopened, read } from '../properties.js';
import { Direction, enter } from '../run.js';
import { state } from '../state.js';

export interface Member {
  readonly node: Node;
  readonly position: number;
}

export interface UnionPlan {
  /** For each kind's bit, the members that could accept it. */
  readonly byKind: Member[][];
  readonly discriminant: Discriminant<Member> | undefined;
}

export function planUnion(union: Node<'union'>, direction: Direction): UnionPlan {
  return ((union.plan ??= [])[direction] ??= {
    byKind: [],
    discriminant: findDiscriminant(
      membersFor(union, Kind.Object, direction),
      direction,
      union.shape.tag,
    ),
  });
}

/** The members that could accept a kind of value. If none could, the X of `X.optional` says why. */
export function membersFor(union: Node<'union'>, kind: Kind, direction: Direction): Member[] {
  const members = union.shape.members.map((node, position) => ({ node, position }));
  const fitting = members.filter(({ node }) => possibleKinds(node, direction) & kind);
  const sole = soleMember(union.codec);
  return fitting.length > 0 ? fitting : members.filter(({ node }) => node.codec === sole);
}

/**
 * Several candidates are tried for a verdict, and only when all refuse, again for their faults.
 * Unions inside that second round skip the first, so no callback runs a third time.
 * It is one function, with `attempt` written out, so that deep data takes less of the stack.
 */
export function runUnion(value: unknown, union: Node<'union'>, direction: Direction): unknown {
  if (union.passing & kindOf(value)) return value;
  let candidates = candidatesFor(value, union, direction);
  if (direction === Direction.Encode) candidates = ownerAmong(candidates, value, union);
  if (!Array.isArray(candidates)) return candidates;
  const { budget, context } = state;
  const deferred = state.deferred.length;
  const isAlone = candidates.length === 1;
  if (!isAlone && budget > 0 && state.effort! > 0)
    return examineMembers(value, union, direction, candidates);

  for (let index = 0; index < candidates.length; index++) {
    const { node, position } = candidates[index];
    if (!isAlone) state.budget = 0;
    const result = enter(value, node, direction, position)(value, node, direction);
    state.context = context;
    if (isAlone) return result === value ? result : settleMember(value, union, position, result);
    const isAccepted = state.budget >= 0;
    state.budget = budget;
    if (isAccepted) return result;
    if (state.deferred.length > deferred) state.deferred.length = deferred;
    if (isFatal()) return failTooDeep(union, value);
  }
  return budget > 0 && state.effort === undefined
    ? startExamining(value, union, direction, candidates)
    : fail(union, value);
}

/** The members that might accept a value, going by its kind and its tag. */
function candidatesFor(value: any, union: Node<'union'>, direction: Direction): Member[] | Failure {
  const kind = kindOf(value);
  const { byKind, discriminant } = planUnion(union, direction);
  if (!discriminant || kind !== Kind.Object)
    return (byKind[Math.clz32(kind) - 22] ??= membersFor(union, kind, direction));
  const tag = read(value, discriminant.key);
  const tagged = discriminant.members.get(tag) ?? discriminant.untagged;
  return tagged.length > 0 ? tagged : failTag(value, union, discriminant, tag);
}

/** A decoded value is encoded by the first member whose `is` accepts it. */
function ownerAmong(
  candidates: Member[] | Failure,
  value: unknown,
  union: Node,
): Member[] | Failure {
  if (!Array.isArray(candidates) || candidates.length === 1) return candidates;
  for (const member of candidates) {
    if (!(attempt(value, member.node, Direction.Is) instanceof Failure)) return [member];
    if (isFatal()) return failTooDeep(union, value);
  }
  return fail(union, value);
}

function failTag(
  object: object,
  union: Node,
  { key, members }: Discriminant<Member>,
  tag: unknown,
): Failure {
  if (state.budget <= 0 || isUnopened(object)) return fail(union, object);
  return failWith([unknownTag(object, key, tag, [...members.keys()])]);
}

/** The union's result, from that of the only member that could have accepted the value. */
export function settleMember(
  value: unknown,
  union: Node<'union'>,
  position: number,
  result: unknown,
): unknown {
  if (!(result instanceof Failure) || result.faults.length === 0) return result;
  // `X.optional` reports as X does. This is only the quick way to that.
  if (union.shape.keeps && isMismatch(result.faults[0])) return result;
  const refused = { codec: union.shape.members[position].codec, position, faults: result.faults };
  const explained = new Failure(explainUnion(union.codec, value, [refused]));
  explained.checked = result.checked;
  return explained;
}

// Examining every member of nested unions takes exponential time, so it is rationed.
const MOST_EXAMINED = 10_000;

function startExamining(...round: Parameters<typeof examineMembers>): unknown {
  state.effort = MOST_EXAMINED;
  try {
    return examineMembers(...round);
  } finally {
    state.effort = undefined;
  }
}

function examineMembers(
  value: unknown,
  union: Node<'union'>,
  direction: Direction,
  candidates: readonly Member[],
): unknown {
  const { budget, context } = state;
  const deferred = state.deferred.length;
  const refusals: Refused[] = [];
  const halted = new Set<unknown>();
  for (const { node, position } of candidates) {
    state.effort!--;
    const result = enter(value, node, direction, position)(value, node, direction);
    state.context = context;
    if (!(result instanceof Failure) || isFatal())
      return settleMember(value, union, position, result);
    refusals.push({ codec: node.codec, position, faults: result.faults });
    if (state.budget < 0) halted.add(result.faults);
    state.budget = budget;
    state.deferred.length = deferred;
  }
  const faults = explainUnion(union.codec, value, refusals);
  state.budget = halted.has(faults) ? -1 : Math.max(budget - faults.length, 0);
  return new Failure(faults);
}
