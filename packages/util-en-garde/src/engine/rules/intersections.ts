import { Role } from '../../issues/fault.js';
import { markOf } from '../deferred.js';
import { hasTrait, profileOf } from '../facts.js';
import { after, fail, Failure, inside, joinPart } from '../failure.js';
import { Kind } from '../kinds.js';
import { answerOf, goesDeep, recall, remember, remembering } from '../memory.js';
import { type Family, Node, planned, Trait } from '../node.js';
import { enter } from '../place.js';
import { isObject, isSame } from '../properties.js';
import { Direction, type Place, type Run } from '../run.js';
import { everyWay, runnerOf } from '../runners.js';
import type { Field, FieldName, Part, Position, ShapeOf, UnknownKeys } from '../shape.js';
import { withoutNotes } from './annotations.js';
import { inputKey, KeyTable, outputKey } from './key-table.js';
import { kindShape } from './leaves.js';
import { merge } from './merge.js';
import { objectShape, runObject } from './objects.js';
import { needsCopy, policyFor, runUnknownKeys } from './unknown-keys.js';

const family: Family<'intersection'> = {
  mapChildren(shape, change) {
    const members = shape.members.map((node) => change(node, 'whole'));
    return { members, family: familyOf(members) };
  },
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
  runners: /* @__PURE__ */ everyWay(runMembers),
};

const ofObjects: Family<'intersection'> = {
  ...family,
  runners: /* @__PURE__ */ everyWay(runAsObject),
};

function familyOf(members: readonly Node[]): Family<'intersection'> {
  return members.every(isOpenObject) ? ofObjects : family;
}

/** Whether a node is nothing but objects which keep their unknown keys. */
function isOpenObject(node: Node): boolean {
  const { shape } = withoutNotes(node);
  if (!('unknownKeys' in shape) || shape.unknownKeys !== 'keep') return false;
  return !('members' in shape) || shape.family === ofObjects;
}

export function intersectionShape(
  members: readonly Node[],
  unknownKeys: UnknownKeys = 'keep',
  declared: readonly FieldName[] = [],
): ShapeOf<'intersection'> {
  return { type: 'intersection', family: familyOf(members), members, unknownKeys, declared };
}

function fieldsOf(members: readonly Node[], outer: readonly Position[]): Field[] {
  return members.flatMap((node, index) => {
    const via = members.length > 1 ? [...outer, { index, node }] : outer;
    const { shape } = withoutNotes(node) as Node<'object' | 'intersection'>;
    return 'members' in shape
      ? fieldsOf(shape.members, via)
      : shape.fields.map((field) => ({ ...field, via }));
  });
}

interface IntersectionPlan {
  /** The one object that an intersection of objects is. */
  readonly object: Node<'object'> | undefined;
  readonly isFork: boolean;
  /** The declared keys: as the result has them if it is stripped, and otherwise as the input does. */
  readonly table: KeyTable;
}

export const intersectionPlanOf = /* @__PURE__ */ planned(makePlan);

function makePlan({ shape, codec }: Node<'intersection'>, direction: Direction): IntersectionPlan {
  const fields = shape.family === ofObjects ? fieldsOf(shape.members, []) : undefined;
  // Two members that declare one key are merged, unless neither can change what it holds.
  const seen = new Map<string, Field>();
  const isMerged = (field: Field): boolean => {
    const pair = [seen.get(field.key) ?? seen.get(field.wireKey), field];
    seen.set(field.key, field).set(field.wireKey, field);
    const mayChange = (other: Field | undefined): boolean =>
      other!.key !== other!.wireKey || hasTrait(other!.node, Trait.Changes | Trait.Recurses);
    return pair[0] !== undefined && pair.some(mayChange);
  };
  const policy = policyFor(shape.unknownKeys, direction);
  const node = new Node(kindShape(Kind.All), codec);
  const declared = shape.declared.map((field): Field => {
    const key = (policy === 'strip' ? outputKey : inputKey)(field, direction);
    return { key, wireKey: key, node, isOptional: true };
  });
  return {
    object:
      fields && !fields.some(isMerged)
        ? new Node<'object'>(objectShape(fields, shape.unknownKeys), codec)
        : undefined,
    isFork: shape.members.filter(goesDeep).length > 1,
    table: new KeyTable(declared, direction, policy),
  };
}

function runAsObject(value: unknown, node: Node<'intersection'>, run: Run, place?: Place): unknown {
  const { object } = intersectionPlanOf(node, run.direction);
  return object && isObject(value)
    ? runObject(value, object, run, place)
    : runMembers(value, node, run, place);
}

function runMembers(value: unknown, node: Node<'intersection'>, run: Run, place?: Place): unknown {
  const { isFork } = intersectionPlanOf(node, run.direction);
  if (isFork && answerOf(value, node, run)) return recall(answerOf(value, node, run)!, run, place);
  const mark = markOf(run);
  // Merging asks which member of a union was chosen.
  const inner = isFork || hasTrait(node, Trait.Changes) ? remembering(run) : run;
  let failure: Failure | undefined;
  let parts: Part[] | undefined;
  for (let index = 0; index < node.shape.members.length && !failure?.stop; index++) {
    const member = node.shape.members[index];
    const at =
      node.shape.members.length > 1 ? enter(place, index, Role.Part, member, value) : place;
    // Its faults may be repeats, so it gets the whole limit, unless every level would.
    const next = runnerOf(member, run)(
      value,
      member,
      after(goesDeep(member) ? failure : undefined, inner),
      at,
    );
    if (isSame(next, value)) continue;
    if (!(next instanceof Failure)) (parts ??= untouched(value, node))[index].value = next;
    else if (node.shape.members.length === 1) failure = next;
    else failure = joinPart(failure, inside(next, value, index, Role.Part, member, value), run);
  }
  const result = combine(value, node, inner, parts, failure);
  return isFork ? remember(value, node, run, place, mark, result) : result;
}

// Apart from its caller, where a closure would make every run allocate.
function untouched(value: unknown, { shape }: Node<'intersection'>): Part[] {
  return shape.members.map((member) => ({ input: value, value, nodes: [member] }));
}

/** The members' results as one, with its unknown keys dealt with. */
function combine(
  value: unknown,
  node: Node<'intersection'>,
  run: Run,
  parts: Part[] | undefined,
  failure: Failure | undefined,
): unknown {
  const { members, unknownKeys, merge: combineParts = merge } = node.shape;
  const result = failure ?? (parts ? combineParts(value, parts, run) : value);
  if (unknownKeys === 'keep') return result;
  // As in io-ts, an exact one refuses what is no object once, and not once for each member.
  if (!isObject(value)) return failure && members.length > 1 ? fail(value, node, run) : result;
  const { table } = intersectionPlanOf(node, run.direction);
  const strip = (object: unknown): unknown =>
    isObject(object) && needsCopy(object, table) ? table.copy(object) : object;
  // With unknown keys refused, the value is not wholly valid: a check on all of it does not run.
  const partial = failure ? failure.partial : { value: result, fieldFaultCount: 1 };
  const all =
    table.policy === 'refuse'
      ? runUnknownKeys(value, table, run, undefined, value, failure)
      : failure;
  if (!(all instanceof Failure)) return strip(result);
  if (!all.stop) all.partial = partial && { ...partial, value: strip(partial.value) };
  return all;
}
