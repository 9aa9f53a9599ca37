import { closestMember, type Tag } from '../../issues/closest.js';
import { isMismatch, Role, unknownTag } from '../../issues/fault.js';
import { collect } from '../../issues/structure.js';
import { attempt, forget, markOf } from '../deferred.js';
import { hasTrait, profileOf } from '../facts.js';
import { fail, Failure, inside, REFUSED, Stop, dropPartial } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import { answerOf, goesDeep, memberOf, recall, remember, remembering } from '../memory.js';
import { type Family, type Node, Trait } from '../node.js';
import { enter } from '../place.js';
import { hidesData, isObject, read } from '../properties.js';
import { Direction, Mode, type Place, type Run } from '../run.js';
import { everyWay, runnerOf } from '../runners.js';
import type { Position, ShapeOf } from '../shape.js';
import { candidatesFor, unionPlanOf } from './discriminant.js';

const family: Family<'union'> = {
  mapChildren(shape, change) {
    const members = shape.members.map((node) => change(node, 'whole'));
    return { members, family: familyOf(members, shape.first) };
  },
  traits: ({ members }) => members.reduce((all, { traits }) => all | traits, Trait.None),
  passingKinds({ members, first }) {
    // A member that may change a value or call back has its turn before any later one.
    for (let index = 0; index < members.length; index++) {
      first |= members[index].passingKinds;
      if (members[index].traits) break;
    }
    return first;
  },
  profile({ members }, direction) {
    const all = members.map((member) => profileOf(member, direction));
    const objects = all.filter(({ kinds }) => kinds & Kind.Object);
    const tags = new Map<string, readonly unknown[]>();
    for (const key of objects[0]?.tags?.keys() ?? []) {
      const values = collect(objects, (member) => member.tags?.get(key));
      if (values) tags.set(key, values);
    }
    const kinds = all.reduce((any, member) => any | member.kinds, Kind.None);
    return { kinds, literals: collect(all, ({ literals }) => literals), tags };
  },
  runners: /* @__PURE__ */ everyWay(runUnion),
};

const optional: Family<'union'> = { ...family, runners: /* @__PURE__ */ everyWay(runOptional) };

/** Whether it is `X.optional` or its like, where X decides on all that the union does not pass. */
export function isOptionalUnion(node: Node): node is Node<'union'> {
  return node.shape.family === optional;
}

function familyOf(members: readonly Node[], first: Kind): Family<'union'> {
  const isPassed = ({ shape }: Node): boolean => shape.type === 'kind' && !(shape.kinds & ~first);
  return first && members.slice(1).every(isPassed) ? optional : family;
}

function runOptional(value: unknown, union: Node<'union'>, run: Run, place?: Place): unknown {
  if (union.passingKinds & kindOf(value)) return value;
  const node = union.shape.members[0];
  place &&= enter(place, 0, Role.Member, node, value);
  const result = runnerOf(node, run)(value, node, run, place);
  return result !== value && result instanceof Failure
    ? failAs(value, union, run, 0, result)
    : result;
}

export function unionShape(
  members: readonly Node[],
  first = Kind.None,
  tag?: string,
): ShapeOf<'union'> {
  return { type: 'union', family: familyOf(members, first), members, first, tag };
}

/**
 * The first member that accepts decodes, and `encoderAmong` says which encodes. Rivals are tried
 * for a verdict, and only when all refuse, again for their faults. The loop is here, and has few
 * variables, so that deep data takes less of the stack.
 */
function runUnion(value: unknown, union: Node<'union'>, run: Run, place?: Place): unknown {
  if (union.passingKinds & kindOf(value)) return value;
  if (union.plans === undefined && passesUnplanned(value, union)) return value;
  const plan = unionPlanOf(union, run.direction);
  if (plan.literals?.has(value)) return value;
  if (plan.literals && !plan.wrapped) return fail(value, union, run);
  let candidates: Position[] | Failure = candidatesFor(value, union, run.direction, plan);
  if (candidates.length === 0) return failAll(value, union, run);
  const hasRivals = candidates.length > 1;
  let inner = run;
  if (hasRivals) {
    // A transform cannot tell its results from a rival's, which its checks must not get.
    if (run.direction === Direction.Is && candidates.some(({ node }) => endsInTransform(node)))
      return value;
    if (goesDeep(union) && answerOf(value, union, run))
      return recall(answerOf(value, union, run)!, run, place);
    if (plan.isFork) inner = remembering(run);
    if (run.direction === Direction.Encode) candidates = encoderAmong(candidates, value, inner);
    else if (run.mode === Mode.Issues) inner = inner.as(Mode.Verdict);
    if (candidates instanceof Failure) return candidates;
  }
  const mark = markOf(run);
  let failures: Failure[] | undefined;
  let result: unknown;
  for (let turn = 0; turn < candidates.length; turn++) {
    const { node } = candidates[turn];
    const at = place && enter(place, candidates[turn].index, Role.Member, node, value);
    result = runnerOf(node, run)(value, node, inner, at);
    if (result === value || !(result instanceof Failure))
      return hasRivals ? remember(value, union, run, place, mark, result, node) : result;
    if (candidates.length === 1 || result.stop === Stop.TooDeep)
      return failAs(value, union, run, candidates[turn].index, result);
    forget(run, mark);
    if (inner.mode === Mode.Retrial) (failures ??= []).push(result);
    else if (turn === candidates.length - 1 && run.mode === Mode.Issues) {
      // All have refused. Once more, for their faults.
      inner = inner.as(Mode.Retrial);
      turn = -1;
    }
  }
  result = failAsClosest(value, union, run, candidates, failures);
  return remember(value, union, run, place, mark, result);
}

function endsInTransform(node: Node): boolean {
  return hasTrait(node, Trait.OneWay) && profileOf(node, Direction.Is).kinds === Kind.All;
}

/** Many codecs run only once, and a set of literals would not earn back a plan. */
function passesUnplanned(value: unknown, union: Node<'union'>): boolean {
  union.plans = [];
  return (
    !union.traits &&
    union.shape.members.some(({ shape }) => shape.type === 'literal' && shape.value === value)
  );
}

/**
 * The first member whose `is` accepts a value encodes it. But a first round passes over those that
 * would take a Date or a Set only as an object that has none of their fields.
 */
function encoderAmong(candidates: Position[], value: unknown, run: Run): Position[] | Failure {
  for (const mode of [Mode.InstanceVerdict, Mode.Verdict]) {
    for (const member of candidates) {
      // One that takes anything declares nothing.
      if (mode === Mode.InstanceVerdict && member.node.passingKinds & Kind.Object) break;
      const result = attempt(value, member.node, run.as(mode, Direction.Is), undefined);
      if (!(result instanceof Failure)) return [member];
      if (result.stop === Stop.TooDeep) return result;
    }
  }
  return [];
}

/** The union's failure, from that of the member that came closest. */
export function failAs(
  value: unknown,
  union: Node<'union'>,
  run: Run,
  index: number,
  failure: Failure,
): Failure {
  const member = union.shape.members[index];
  if (failure === REFUSED) return failure;
  // `X.optional` reports as X does.
  if (failure.faults.some(isMismatch))
    return member === unionPlanOf(union, run.direction).wrapped
      ? failure
      : failAll(value, union, run);
  return inside(failure, value, index, Role.Member, member, value);
}

/** The failure of a union to which no member came close. It blames a tag that none of them has. */
function failAll(value: unknown, union: Node<'union'>, run: Run, tag?: Tag): Failure {
  if (run.mode < Mode.Issues) return REFUSED;
  const { key, members } = unionPlanOf(union, run.direction).discriminant ?? {};
  if (members && isObject(value) && !members.has(read(value, key!)))
    tag ??= { key: key!, values: [...members.keys()] };
  return tag && isObject(value) && !hidesData(value)
    ? new Failure([unknownTag(value, tag.key, read(value, tag.key), tag.values)])
    : fail(value, union, run);
}

function failAsClosest(
  value: unknown,
  union: Node<'union'>,
  run: Run,
  candidates: readonly Position[],
  failures: readonly Failure[] | undefined,
): unknown {
  if (!failures) return fail(value, union, run);
  const tried = failures.map((failure, turn) => {
    const { node, index } = candidates[turn];
    const { keys } = profileOf(node, run.direction);
    return { codec: node.codec, keys, faults: failure.faults, index, failure };
  });
  const { closest, tag } = closestMember(value, tried);
  const { wrapped } = unionPlanOf(union, run.direction);
  const blamed = closest ?? tried.find(({ codec }) => codec === wrapped?.codec);
  if (!blamed) return failAll(value, union, run, tag);
  return failAs(value, union, run, blamed.index, dropPartial(blamed.failure));
}

/** The members that may have made this run's result for a value. Usually it is known which one did. */
export function chosenMembers(value: unknown, union: Node<'union'>, run: Run): Node[] {
  const chosen = memberOf(value, union, run);
  return chosen ? [chosen] : candidatesFor(value, union, run.direction).map(({ node }) => node);
}
