import { Role } from '../../issues/fault.js';
import { attempt } from '../deferred.js';
import { isAskedWhenAbsent, profileOf } from '../facts.js';
import { after, fail, Failure, inside, join, joinPart, REFUSED, withPartial } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import { type Family, type Node, planned, Trait } from '../node.js';
import { enter } from '../place.js';
import {
  hidesData,
  isObject,
  isPlain,
  isSame,
  type Properties,
  read,
  write,
} from '../properties.js';
import { Direction, Mode, type Place, type Run, type Runner } from '../run.js';
import { everyWay, runnerOf } from '../runners.js';
import type { Field, ShapeOf } from '../shape.js';
import { inputKey, KeyTable, outputKey, usedFields } from './key-table.js';
import { leaving, type Leftovers, scan } from './scan.js';
import { needsCopy, policyFor, runUnknownKeys } from './unknown-keys.js';

const family: Family<'object'> = {
  mapChildren: ({ fields, unknownKeys }, change) => ({
    fields: fields.map((field) => ({ ...field, node: change(field.node, field) })),
    unknownKeys: typeof unknownKeys === 'string' ? unknownKeys : change(unknownKeys, 'item'),
  }),
  traits({ fields, unknownKeys }) {
    const copies = Trait.Changes | Trait.Encodes;
    let traits = typeof unknownKeys === 'string' ? Trait.None : unknownKeys.traits;
    if (unknownKeys === 'strip') traits = copies;
    for (let index = 0; index < fields.length; index++) {
      const { key, wireKey, node } = fields[index];
      traits |= node.traits | (key === wireKey ? 0 : copies | Trait.Converts | Trait.Rekeys);
    }
    return traits & Trait.Inherited;
  },
  profile({ fields }, direction) {
    const tags = new Map<string, readonly unknown[]>();
    for (const field of fields) {
      const { literals } = profileOf(field.node, direction);
      if (literals)
        tags.set(
          inputKey(field, direction),
          field.isOptional ? [...literals, undefined] : literals,
        );
    }
    return { kinds: Kind.Object, tags, keys: fields.map((field) => inputKey(field, direction)) };
  },
  runners: /* @__PURE__ */ everyWay(runObject),
};

export function objectShape(
  fields: readonly Field[],
  unknownKeys: ShapeOf<'object'>['unknownKeys'],
): ShapeOf<'object'> {
  return { type: 'object', family, fields, unknownKeys };
}

export const tableOf = /* @__PURE__ */ planned(
  ({ shape }: Node<'object'>, direction) =>
    new KeyTable(shape.fields, direction, policyFor(shape.unknownKeys, direction)),
);

/** Runs the fields in declared order. From its second run on, a scan has passed the plain ones. */
export function runObject(object: unknown, node: Node<'object'>, run: Run, place?: Place): unknown {
  if (!isObject(object)) return fail(object, node, run);
  const left = leftoversOf(object, node, run);
  if (left === undefined) return object;
  let result = object;
  let failure: Failure | undefined;
  for (let index = 0; index < left.fields.length; index++) {
    const field = left.fields[index];
    const value = left.values ? left.values[index] : read(object, inputKey(field, run.direction));
    if (field.node.passingKinds & kindOf(value)) continue;
    const at = place && enterField(place, object, field, value);
    const next =
      field === left.failed
        ? left.failure
        : runnerFor(field, value, run)(value, field.node, after(failure, run), at);
    if (isSame(next, value)) continue;
    if (next instanceof Failure) {
      if ((failure = failField(failure, next, run, object, field, value)).stop) break;
    } else if (!Object.is(next, value)) {
      if (result === object) result = tableOf(node, run.direction).copy(object, !!left.values);
      if (value === null && next === undefined && field.node.traits & Trait.Erases)
        delete result[field.key];
      else if (value === undefined) write(result, outputKey(field, run.direction), next);
      else result[outputKey(field, run.direction)] = next;
    }
  }
  return finishObject(object, node, run, place, result, failure, left.hasUnknownKeys);
}

/** Many codecs run only once, and would not earn back a table. */
function leftoversOf(object: Properties, node: Node<'object'>, run: Run): Leftovers | undefined {
  if (node.plans) return scan(object, tableOf(node, run.direction), run);
  node.plans = [];
  return leaving(usedFields(node.shape.fields, run.direction));
}

function runnerFor(field: Field, value: unknown, run: Run): Runner {
  return value === undefined && field.isOptional ? fillIn : runnerOf(field.node, run);
}

export function enterField(
  place: Place | undefined,
  object: Properties,
  field: Field,
  value: unknown,
): Place | undefined {
  if (field.via)
    for (const { index, node } of field.via) place = enter(place, index, Role.Part, node, object);
  return enter(place, field.wireKey, Role.Field, field.node, value);
}

/** Adds a field's failure to those that its object has so far. */
export function failField(
  all: Failure | undefined,
  failure: Failure,
  run: Run,
  object: Properties,
  field: Field,
  value: unknown,
): Failure {
  inside(failure, object, inputKey(field, run.direction), Role.Field, field.node, value);
  for (let level = (field.via?.length ?? 0) - 1; level >= 0; level--)
    inside(failure, object, field.via![level].index, Role.Part, field.via![level].node, object);
  return field.via ? joinPart(all, failure, run) : join(all, failure, run);
}

/** As in io-ts, a foreign type may fill in an optional key that is absent, and may not refuse it. */
export function fillIn(absent: unknown, node: Node, run: Run, place?: Place): unknown {
  if (run.direction !== Direction.Decode || !isAskedWhenAbsent(node)) return absent;
  const result = attempt(absent, node, run.asVerdict(), place);
  return result instanceof Failure ? absent : result;
}

/** Deals with the object as a whole. `hasUnknownKeys` says whether it has undeclared keys, if that is known. */
export function finishObject(
  object: Properties,
  node: Node<'object'>,
  run: Run,
  place: Place | undefined,
  result: Properties,
  failure: Failure | undefined,
  hasUnknownKeys?: boolean,
): unknown {
  if (failure === REFUSED) return failure;
  const isScanned = hasUnknownKeys !== undefined;
  const isPlanned = isScanned || node.shape.unknownKeys !== 'keep' || node.traits & Trait.Rekeys;
  const table = isPlanned ? tableOf(node, run.direction) : undefined;
  if ((failure || !table?.hasRequired) && isRefusedWhole(object, node, run, failure))
    return fail(object, node, run);
  if (table && result === object && needsCopy(object, table, hasUnknownKeys))
    result = table.copy(object, isScanned);
  if (table && table.policy !== 'keep' && table.policy !== 'strip' && hasUnknownKeys !== false)
    return runUnknownKeys(object, table, run, place, result, failure);
  return failure ? withPartial(failure, result) : result;
}

/**
 * A Promise, a Response or a form is refused as a whole, since the mistake is not in its fields.
 * One passes only by having what a codec requires, as a Response has a `status`. While a union
 * chooses its encoder, any instance is refused that has none of the fields.
 */
function isRefusedWhole(
  object: Properties,
  { shape }: Node<'object'>,
  run: Run,
  failure: Failure | undefined,
): boolean {
  if (run.mode === Mode.InstanceVerdict)
    return !isPlain(object) && !hasAny(object, shape.fields, run);
  if (run.direction === Direction.Encode || !hidesData(object)) return false;
  return !!failure || !hasAny(object, shape.fields.filter(isRequired), run);
}

function hasAny(object: Properties, fields: readonly Field[], { direction }: Run): boolean {
  return fields.some((field) => read(object, inputKey(field, direction)) !== undefined);
}

function isRequired({ isOptional, node }: Field): boolean {
  return !(isOptional || node.passingKinds & Kind.Undefined || node.traits & Trait.HasDefault);
}
