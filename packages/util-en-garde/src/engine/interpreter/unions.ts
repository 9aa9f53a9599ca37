import { explainUnion, type Refused, soleMember } from '../../issues/closest.js';
import { isMismatch, unknownTag } from '../../issues/fault.js';
import { possibleKinds } from '../analysis.js';
import { type Discriminant, findDiscriminant } from '../discriminant.js';
import { attempt, fail, failTooDeep, Failure, failWith, isFatal } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import type { Node } from '../node.js';
import { isUnopened, read } from '../properties.js';
import { childRunner, Direction, run } from '../run.js';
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

export function runUnion(value: any, union: Node<'union'>, direction: Direction): unknown {
  const kind = kindOf(value);
  if (union.passing & kind) return value;
  const { byKind, discriminant } = planUnion(union, direction);
  let candidates: Member[];
  if (discriminant && kind === Kind.Object) {
    const tag = read(value, discriminant.key);
    candidates = discriminant.members.get(tag) ?? discriminant.untagged;
    if (candidates.length === 0) return failTag(value, union, discriminant, tag);
  } else {
    candidates = byKind[Math.clz32(kind) - 22] ??= membersFor(union, kind, direction);
  }
  if (candidates.length !== 1) return tryMembers(value, union, direction, candidates);
  const { node, position } = candidates[0];
  const result = childRunner(node, direction)(value, node, direction, position);
  return result === value ? result : settleMember(value, union, position, result);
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

/**
 * Tries the members for a verdict, and only when all refuse, again for their faults.
 * Unions inside that second round skip the first, so no callback runs a third time.
 */
function tryMembers(
  value: unknown,
  union: Node<'union'>,
  direction: Direction,
  candidates: readonly Member[],
): unknown {
  const outermost = state.effort === undefined;
  const encoding = direction === Direction.Encode;
  const wantsVerdict = encoding || state.budget <= 0;
  if (outermost || wantsVerdict || state.effort! <= 0) {
    for (const { node, position } of candidates) {
      const result = attempt(value, node, encoding ? Direction.Is : direction, position);
      if (!(result instanceof Failure)) return encoding ? run(value, node, direction) : result;
      if (isFatal()) return failTooDeep(union, value);
    }
    if (wantsVerdict || !outermost) return fail(union, value);
  }
  if (outermost) state.effort = MOST_EXAMINED;
  try {
    return examineMembers(value, union, direction, candidates);
  } finally {
    if (outermost) state.effort = undefined;
  }
}

function examineMembers(
  value: unknown,
  union: Node<'union'>,
  direction: Direction,
  candidates: readonly Member[],
): unknown {
  const { budget } = state;
  const deferred = state.deferred.length;
  const refusals: Refused[] = [];
  const halted = new Set<unknown>();
  for (const { node, position } of candidates) {
    state.effort!--;
    const result = childRunner(node, direction)(value, node, direction, position);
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
