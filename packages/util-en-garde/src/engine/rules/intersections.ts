import { Role } from '../../issues/fault.js';
import { markOf } from '../deferred.js';
import { hasTrait, profileOf } from '../facts.js';
import { after, fail, Failure, inside, join } from '../failure.js';
import { Kind } from '../kinds.js';
import { answerOf, goesDeep, recall, remember, remembering } from '../memory.js';
import { type Family, Node, planOf, Trait } from '../node.js';
import { enter } from '../place.js';
import { isObject, isSame } from '../properties.js';
import { Direction, type Place, type Run } from '../run.js';
import { everyWay, runnerOf } from '../runners.js';
import type { Field, FieldName, Part, Position, ShapeOf, UnknownKeys } from '../shape.js';
import { withoutNotes } from './annotations.js';
import { KeyTable, outputKey } from './key-table.js';
import { merge } from './merge.js';
import { objectShape, runObject } from './objects.js';
import { hasKeysToStrip, policyFor, refuseUnknownKeys } from './unknown-keys.js';

const family: Family<'intersection'> = {
  mapChildren: ({ members }, change) => ({ members: members.map((node) => change(node, 'whole')) }),
  traits: ({ members, unknownKeys }) =>
    members.reduce(
      (all, { traits }) => all | traits,
      unknownKeys === 'strip' ? Trait.Changes | Trait.Encodes : Trait.None,
    ),
  profile({ members }, direction) {
    const all = members.map((member) => profileOf(member, direction));
    const tags = new Map<string, readonly unknown[]>();
    for (const [key, values] of all.flatMap((member) => [...(member.tags ?? [])]))
      if (!tags.has(key)) tags.set(key, values);
    const kinds = all.reduce((every, member) => every & member.kinds, Kind.All);
    return { kinds, tags, keys: all.flatMap(({ keys }) => keys ?? []) };
  },
  runners: /* @__PURE__ */ everyWay(runIntersection),
};

export function intersectionShape(
  members: readonly Node[],
  unknownKeys: UnknownKeys = 'keep',
  declared: readonly FieldName[] = [],
): ShapeOf<'intersection'> {
  return { type: 'intersection', family, members, unknownKeys, declared };
}

/** The fields of a node that is nothing but objects which keep their unknown keys. */
function fieldsOf(node: Node, via: readonly Position[]): Field[] | undefined {
  const { shape } = withoutNotes(node);
  if (!('unknownKeys' in shape) || shape.unknownKeys !== 'keep') return undefined;
  return 'members' in shape
    ? fieldsOfAll(shape.members, via)
    : shape.fields.map((field) => ({ ...field, via }));
}

function fieldsOfAll(members: readonly Node[], via: readonly Position[]): Field[] | undefined {
  const lists = members.map((node, index) =>
    fieldsOf(node, members.length > 1 ? [...via, { index, node }] : via),
  );
  return lists.includes(undefined) ? undefined : (lists as Field[][]).flat();
}

interface IntersectionPlan {
  /** The one object that an intersection of objects is. */
  readonly object: Node<'object'> | undefined;
  readonly isFork: boolean;
  /** The declared keys, as the input has them, and as the result has them. */
  readonly tables: readonly KeyTable[];
}

export function intersectionPlanOf(
  node: Node<'intersection'>,
  direction: Direction,
): IntersectionPlan {
  return planOf(node, direction, makePlan);
}

function makePlan({ shape, codec }: Node<'intersection'>, direction: Direction): IntersectionPlan {
  const fields = fieldsOfAll(shape.members, []);
  // Two members that declare one key are merged, unless neither can change what it holds.
  const seen = new Map<string, Field>();
  const isMerged = (field: Field): boolean => {
    const pair = [seen.get(field.key) ?? seen.get(field.wireKey), field];
    seen.set(field.key, field).set(field.wireKey, field);
    const mayChange = (other: Field | undefined): boolean =>
      other!.key !== other!.wireKey || hasTrait(other!.node, Trait.Changes | Trait.Recurses);
    return pair[0] !== undefined && pair.some(mayChange);
  };
  const names = shape.declared.map((field) => outputKey(field, direction));
  return {
    object:
      fields && !fields.some(isMerged)
        ? new Node<'object'>(objectShape(fields, shape.unknownKeys), codec)
        : undefined,
    isFork: shape.members.filter(goesDeep).length > 1,
    tables: [shape.declared, names.map((key) => ({ key, wireKey: key }))].map(
      (keys) => new KeyTable(keys, direction),
    ),
  };
}

function runIntersection(
  value: unknown,
  node: Node<'intersection'>,
  run: Run,
  place?: Place,
): unknown {
  const { object } = intersectionPlanOf(node, run.direction);
  return object && isObject(value)
    ? runObject(value, object, run, place)
    : runMembers(value, node, run, place);
}

function runMembers(value: unknown, node: Node<'intersection'>, run: Run, place?: Place): unknown {
  const { members } = node.shape;
  const { isFork } = intersectionPlanOf(node, run.direction);
  const answer = isFork && answerOf(value, node, run);
  if (answer) return recall(answer, run, place);
  const mark = markOf(run);
  // Merging asks which member of a union was chosen.
  const inner = isFork || node.traits & Trait.Changes ? remembering(run) : run;
  let failure: Failure | undefined;
  let parts: Part[] | undefined;
  for (let index = 0; index < members.length && !failure?.stop; index++) {
    const member = members[index];
    const at = members.length > 1 ? enter(place, index, Role.Part, member, value) : place;
    const next = runnerOf(member, run)(value, member, after(failure, inner), at);
    if (isSame(next, value)) continue;
    if (!(next instanceof Failure)) (parts ??= untouched(value, members))[index].value = next;
    else if (members.length === 1) failure = next;
    else failure = join(failure, inside(next, value, index, Role.Part, member, value), run);
  }
  // As in io-ts, an exact one refuses what is no object once, and not once for each member.
  if (failure && members.length > 1 && node.shape.unknownKeys !== 'keep' && !isObject(value))
    return fail(value, node, run);
  const result = failure ?? (parts ? (node.shape.merge ?? merge)(value, parts, inner) : value);
  const whole = applyUnknownKeys(value, node, run, result);
  return isFork ? remember(value, node, run, place, mark, whole) : whole;
}

// Apart from its caller, where a closure would make every run allocate.
function untouched(value: unknown, members: readonly Node[]): Part[] {
  return members.map((member) => ({ value, nodes: [member] }));
}

function applyUnknownKeys(
  value: unknown,
  node: Node<'intersection'>,
  run: Run,
  result: unknown,
): unknown {
  const policy = policyFor(node.shape.unknownKeys, run.direction);
  if (policy === 'keep' || !isObject(value)) return result;
  const [before, afterwards] = intersectionPlanOf(node, run.direction).tables;
  const strip = (object: unknown): unknown =>
    policy === 'strip' && isObject(object) && hasKeysToStrip(object, afterwards)
      ? afterwards.copy(object, true)
      : object;
  const failure = result instanceof Failure ? result : undefined;
  // With unknown keys refused, the value is not wholly valid: a check on all of it does not run.
  const partial = failure ? failure.partial : { value: result, fieldFaultCount: 1 };
  const all = policy === 'refuse' ? refuseUnknownKeys(value, before, run, failure) : failure;
  if (all && partial && !all.stop) all.partial = { ...partial, value: strip(partial.value) };
  return all ?? strip(result);
}
