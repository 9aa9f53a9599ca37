import { closestMember, soleMember, type Tag } from '../../issues/closest.js';
import { isMismatch, Role, unknownTag } from '../../issues/fault.js';
import { collect } from '../../issues/structure.js';
import { forget, markOf } from '../deferred.js';
import { profileOf } from '../facts.js';
import { fail, Failure, inside, REFUSED, Stop, undecoded } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import { answerOf, recall, remember, remembering } from '../memory.js';
import { type Family, type Node, Trait } from '../node.js';
import { enter } from '../place.js';
import { hidesData, isObject, read } from '../properties.js';
import { Direction, Mode, type Place, type Run } from '../run.js';
import { everyWay, runnerOf } from '../runners.js';
import type { Position, ShapeOf } from '../shape.js';
import { candidatesFor, unionPlanOf } from './discriminant.js';
import { isLeaf } from './leaves.js';

const family: Family<'union'> = {
  mapChildren: ({ members }, change) => ({ members: members.map((node) => change(node, 'whole')) }),
  traits({ members }) {
    let traits = Trait.None;
    let containers = 0;
    for (let index = 0; index < members.length; index++) {
      traits |= members[index].traits;
      if (!isLeaf(members[index])) containers++;
    }
    return containers > 1 ? traits | Trait.Forks : traits;
  },
  passing({ members, first }) {
    // A member that may change a value or call back has its turn before any later one.
    for (let index = 0; index < members.length; index++) {
      first |= members[index].passing;
      if (members[index].traits & ~Trait.Forks) break;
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

export function unionShape(
  members: readonly Node[],
  first = Kind.None,
  tag?: string,
): ShapeOf<'union'> {
  return { type: 'union', family, members, first, tag };
}

/**
 * The first member that accepts wins. Rivals are tried for a verdict, and only when all refuse,
 * again for their faults. The loop is here, so that deep data takes less of the stack.
 */
export function runUnion(value: unknown, union: Node<'union'>, run: Run, place?: Place): unknown {
  if (union.passing & kindOf(value) || unionPlanOf(union, run.direction).literals?.has(value))
    return value;
  const candidates = candidatesFor(value, union, run.direction);
  if (candidates.length === 0) return failAll(value, union, run);
  const trial = candidates.length > 1 ? new Trial(value, union, run, place, candidates) : undefined;
  while (!trial?.isOver) {
    const { node, index } = trial ? trial.member : candidates[0];
    const inner = trial ? trial.inner : run;
    const result = runnerOf(node, inner)(
      value,
      node,
      inner,
      enter(place, index, Role.Member, node, value),
    );
    if (trial) trial.take(result);
    else
      return result !== value && result instanceof Failure
        ? failAs(value, union, run, index, result)
        : result;
  }
  return trial.result;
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
  // `X.optional` reports as X does.
  if (failure.faults.some(isMismatch))
    return member.codec === soleMember(union.codec) ? failure : fail(value, union, run);
  const { decoded } = failure;
  inside(failure, value, index, Role.Member, member, value);
  if (decoded) failure.decoded = decoded;
  return failure;
}

/** The failure of a union whose members are all ruled out by the value's kind or by its tag. */
function failAll(value: unknown, union: Node<'union'>, run: Run, tag?: Tag): unknown {
  if (run.mode < Mode.Issues) return REFUSED;
  const index = union.shape.members.findIndex(({ codec }) => codec === soleMember(union.codec));
  const sole = union.shape.members[index];
  if (sole)
    return failAs(
      value,
      union,
      run,
      index,
      runnerOf(sole, run)(value, sole, run, undefined) as Failure,
    );
  const { discriminant } = unionPlanOf(union, run.direction);
  tag ??= discriminant && { key: discriminant.key, values: [...discriminant.members.keys()] };
  return tag && isObject(value) && !hidesData(value)
    ? new Failure([unknownTag(value, tag.key, read(value, tag.key), tag.values)])
    : fail(value, union, run);
}

/** One value on its way past several members that could each accept it. */
class Trial {
  isOver = false;
  result: unknown;
  /** Whose turn it is, and the run for it. */
  member: Position;
  inner: Run;
  private turn = 0;
  private readonly mark: number;
  private readonly failures: Failure[] = [];

  constructor(
    private readonly value: unknown,
    private readonly union: Node<'union'>,
    private readonly run: Run,
    private readonly place: Place | undefined,
    private readonly candidates: readonly Position[],
  ) {
    const answer = answerOf(value, union, run);
    if (answer) [this.isOver, this.result] = [true, recall(answer, run, place)];
    this.mark = markOf(run);
    this.member = candidates[0];
    const inner = remembering(union, run);
    // Encoding goes by `is`, and first looks for a member that declares the instances in a value.
    if (run.direction === Direction.Encode) this.inner = inner.as(Mode.StrictVerdict, Direction.Is);
    else this.inner = run.mode === Mode.Issues ? inner.as(Mode.Verdict) : inner;
  }

  take(result: unknown): void {
    const { value, union, run, candidates, inner } = this;
    const { node, index } = this.member;
    const isAsking = inner.direction !== run.direction;
    if (!(result instanceof Failure)) {
      if (isAsking) this.inner = inner.as(run.mode, run.direction);
      else this.end(result, node);
      return;
    }
    forget(run, this.mark);
    if (result.stop === Stop.TooDeep || inner.direction === Direction.Encode)
      return this.end(failAs(value, union, run, index, result));
    if (inner.mode === Mode.Explain) this.failures.push(result);
    const next = candidates[++this.turn];
    const isStrict = isAsking && inner.mode === Mode.StrictVerdict;
    // A member that takes anything declares no instance.
    if (!next || (isStrict && next.node.passing & Kind.Object)) {
      if (!isStrict && (isAsking || inner.mode >= run.mode))
        return this.end(failAsClosest(value, union, run, candidates, this.failures));
      this.inner = inner.as(isStrict ? Mode.Verdict : Mode.Explain);
      this.turn = 0;
    }
    this.member = candidates[this.turn];
  }

  private end(result: unknown, member?: Node): void {
    this.isOver = true;
    this.result = remember(this.value, this.union, this.run, this.place, this.mark, result, member);
  }
}

function failAsClosest(
  value: unknown,
  union: Node<'union'>,
  run: Run,
  candidates: readonly Position[],
  failures: readonly Failure[],
): unknown {
  if (failures.length === 0) return fail(value, union, run);
  const tried = candidates.map(({ node, index }, turn) => {
    const { keys } = profileOf(node, run.direction);
    return {
      codec: node.codec,
      keys,
      faults: failures[turn].faults,
      index,
      failure: failures[turn],
    };
  });
  const { closest = tried.find(({ codec }) => codec === soleMember(union.codec)), tag } =
    closestMember(value, tried);
  if (!closest) return tag ? failAll(value, union, run, tag) : fail(value, union, run);
  return failAs(value, union, run, closest.index, undecoded(closest.failure));
}

/** The members that may have made this run's result for a value. Usually it is known which one did. */
export function chosenMembers(value: unknown, union: Node<'union'>, run: Run): Node[] {
  const chosen = answerOf(value, union, run)?.member;
  return chosen ? [chosen] : candidatesFor(value, union, run.direction).map(({ node }) => node);
}
