import { explainUnion, type Refused, soleMember } from '../../issues/closest.js';
import { mismatch, unknownTag } from '../../issues/fault.js';
import { exactLiterals, passingKinds, possibleKinds } from '../analysis.js';
import { type Discriminant, findDiscriminant } from '../discriminant.js';
import { attempt, fail, failTooDeep, Failure, failWith, isFatal } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import { Direction, type Node, type Run } from '../node.js';
import { isUnopened, read } from '../properties.js';
import type { ShapeOf } from '../shape.js';
import { state } from '../state.js';
import { link, type Runners } from './link.js';

export interface Member {
  readonly node: Node;
  readonly position: number;
  readonly possible: Kind;
  readonly run: Run;
  /** When encoding, what tells whether a value is this member's. */
  readonly test: Run | undefined;
}

export function linkMembers(
  { members }: ShapeOf<'union'>,
  direction: Direction,
  runners: Runners,
): Member[] {
  return members.map((node, position) => ({
    node,
    position,
    possible: possibleKinds(node, direction),
    run: link(node, direction, runners).run,
    test:
      direction === Direction.Encode ? (value) => runners(node, Direction.Is)(value) : undefined,
  }));
}

/** The members that could accept a kind of value. If none could, the X of `X.optional` says why. */
export function membersFor(node: Node, members: readonly Member[], kind: Kind): Member[] {
  const fitting = members.filter(({ possible }) => possible & kind);
  if (fitting.length > 0) return fitting;
  const sole = soleMember(node.codec);
  return members.filter((member) => member.node.codec === sole);
}

export function runUnion(
  node: Node,
  shape: ShapeOf<'union'>,
  direction: Direction,
  runners: Runners,
): Run {
  const passing = passingKinds(node, direction);
  const literals = exactLiterals(shape);
  if (literals && !soleMember(node.codec)) return runLiterals(node, literals);
  const members = linkMembers(shape, direction, runners);
  const byKind: Member[][] = [];
  const discriminant = findDiscriminant(
    membersFor(node, members, Kind.Object),
    direction,
    shape.tag,
  );

  return (value) => {
    const kind = kindOf(value);
    if (passing & kind) return value;
    let candidates: Member[];
    if (discriminant && kind === Kind.Object) {
      const tag = read(value, discriminant.key);
      candidates = discriminant.members.get(tag) ?? discriminant.untagged;
      if (candidates.length === 0) return failTag(node, value, discriminant, tag);
    } else {
      candidates = byKind[Math.clz32(kind) - 22] ??= membersFor(node, members, kind);
    }
    if (candidates.length !== 1) return tryMembers(node, candidates, value);
    const member = candidates[0];
    const result = member.run(value, member.position);
    return result !== value && result instanceof Failure
      ? failMember(node, member, value, result)
      : result;
  };
}

export function runLiterals(node: Node, literals: readonly unknown[]): Run {
  const allowed = new Set(literals);
  return (value) => (allowed.has(value) ? value : failMismatch(node, value));
}

function failMismatch(node: Node, value: unknown): Failure {
  return state.budget > 0 ? failWith([mismatch(node.codec, value)]) : fail(node, value);
}

function failTag(
  node: Node,
  object: object,
  { key, members }: Discriminant<Member>,
  tag: unknown,
): Failure {
  if (state.budget <= 0 || isUnopened(object)) return failMismatch(node, object);
  return failWith([unknownTag(object, key, tag, [...members.keys()])]);
}

function refusal({ node, position }: Member, { faults }: Failure): Refused {
  return { codec: node.codec, position, faults };
}

/** Reports the failure of the only member that could have accepted the value. */
export function failMember(node: Node, member: Member, value: unknown, failure: Failure): Failure {
  if (failure.faults.length === 0) return failure;
  const explained = new Failure(explainUnion(node.codec, value, [refusal(member, failure)]));
  explained.checked = failure.checked;
  return explained;
}

// Examining every member of nested unions takes exponential time, so it is rationed.
const MOST_EXAMINED = 10_000;

/**
 * Tries the members for a verdict, and only when all refuse, again for their faults.
 * Unions inside that second round skip the first, so no callback runs a third time.
 */
function tryMembers(node: Node, candidates: readonly Member[], value: unknown): unknown {
  const outermost = state.effort === undefined;
  if (outermost || state.effort! <= 0 || state.budget <= 0 || candidates[0]?.test) {
    for (const { run, test, position } of candidates) {
      const result = attempt(test ?? run, value, position);
      if (!(result instanceof Failure)) return test ? run(value) : result;
      if (isFatal()) return failTooDeep(node, value);
    }
    if (!outermost || state.budget <= 0 || candidates[0]?.test) return failMismatch(node, value);
  }
  if (outermost) state.effort = MOST_EXAMINED;
  try {
    return examineMembers(node, candidates, value);
  } finally {
    if (outermost) state.effort = undefined;
  }
}

function examineMembers(node: Node, candidates: readonly Member[], value: unknown): unknown {
  const { budget } = state;
  const deferred = state.deferred.length;
  const refusals: Refused[] = [];
  const halted = new Set<unknown>();
  for (const member of candidates) {
    state.effort!--;
    const result = member.run(value, member.position);
    if (!(result instanceof Failure)) return result;
    if (isFatal()) return failMember(node, member, value, result);
    refusals.push(refusal(member, result));
    if (state.budget < 0) halted.add(result.faults);
    state.budget = budget;
    state.deferred.length = deferred;
  }
  const faults = explainUnion(node.codec, value, refusals);
  state.budget = halted.has(faults) ? -1 : Math.max(budget - faults.length, 0);
  return new Failure(faults);
}
