import { Role } from '../../issues/fault.js';
import { attempt } from '../deferred.js';
import { isAskedWhenAbsent, profileOf } from '../facts.js';
import { after, fail, Failure, inside, join, REFUSED, withPartial } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import { type Family, type Node, planOf, Trait } from '../node.js';
import { enter } from '../place.js';
import {
  hidesData,
  isBareObject,
  isObject,
  isPlain,
  isSame,
  type Properties,
  read,
  write,
} from '../properties.js';
import { Direction, Mode, type Place, type Run } from '../run.js';
import { everyWay, ignores, runnerOf } from '../runners.js';
import type { Field, ShapeOf } from '../shape.js';
import { inputKey, KeyTable, Leftovers, outputKey } from './key-table.js';
import { hasKeysToStrip, policyFor, refuseUnknownKeys } from './unknown-keys.js';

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

export function tableOf(node: Node<'object'>, direction: Direction): KeyTable {
  return planOf(node, direction, makeTable);
}

function makeTable({ shape }: Node<'object'>, direction: Direction): KeyTable {
  return new KeyTable(shape.fields, direction);
}

/** Runs the fields in declared order. From its second run on, a scan has passed the plain ones. */
export function runObject(object: unknown, node: Node<'object'>, run: Run, place?: Place): unknown {
  if (!isObject(object)) return fail(object, node, run);
  const left = leftoversOf(object, node, run);
  if (left.fields.length === 0 && needsNoMore(object, node, run, left, false)) return object;
  let result = object;
  let failure: Failure | undefined;
  for (let index = 0; index < left.fields.length; index++) {
    const field = left.fields[index];
    if (!left.values && ignores(field.node, run.direction)) continue;
    const value = left.values ? left.values[index] : read(object, inputKey(field, run.direction));
    if (field.node.passingKinds & kindOf(value)) continue;
    const runner = value === undefined && field.isOptional ? fillIn : runnerOf(field.node, run);
    const at = place && enterField(place, object, field, value);
    const next =
      field === left.failed ? left.failure : runner(value, field.node, after(failure, run), at);
    if (isSame(next, value)) continue;
    if (next instanceof Failure) {
      if ((failure = failField(failure, next, run, object, field, value)).stop) break;
    } else if (!Object.is(next, value)) {
      if (result === object) result = copyOf(object, node, run.direction, !!left.values);
      if (value === null && next === undefined && field.node.traits & Trait.Erases)
        delete result[field.key];
      else if (value === undefined) write(result, outputKey(field, run.direction), next);
      else result[outputKey(field, run.direction)] = next;
    }
  }
  if (!failure && needsNoMore(object, node, run, left, result !== object)) return result;
  return finishObject(object, node, run, place, result, failure, left.hasUnknownKeys);
}

/** Many codecs run only once, and would not earn back a table. */
function leftoversOf(object: Properties, node: Node<'object'>, run: Run): Leftovers {
  const table = node.plans && tableOf(node, run.direction);
  if (table?.isWorthScanning) return table.scan(object, run);
  node.plans ??= [];
  return new Leftovers(node.shape.fields, undefined, undefined);
}

/** Whether `finishObject` would find nothing to do with an object that has passed its scan. */
function needsNoMore(
  object: Properties,
  node: Node<'object'>,
  run: Run,
  { values, hasUnknownKeys }: Leftovers,
  isCopied: boolean,
): boolean {
  const table = values && tableOf(node, run.direction);
  if (!table?.hasRequired || (table.names && !isCopied)) return false;
  const { unknownKeys } = node.shape;
  if (unknownKeys === 'strip') return isCopied || (!hasUnknownKeys && isBareObject(object));
  return unknownKeys === 'keep' || !hasUnknownKeys;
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
  return join(all, failure, run);
}

/** As in io-ts, a foreign type may fill in an optional key that is absent, and may not refuse it. */
export function fillIn(absent: unknown, node: Node, run: Run, place?: Place): unknown {
  if (run.direction !== Direction.Decode || !isAskedWhenAbsent(node)) return absent;
  const result = attempt(absent, node, run.asVerdict(), place);
  return result instanceof Failure ? absent : result;
}

export function copyOf(
  object: Properties,
  node: Node<'object'>,
  direction: Direction,
  listsAllKeys?: boolean,
): Properties {
  return tableOf(node, direction).copy(
    object,
    policyFor(node.shape.unknownKeys, direction) === 'strip',
    listsAllKeys,
  );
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
  const { direction } = run;
  const policy = policyFor(node.shape.unknownKeys, direction);
  const table =
    policy !== 'keep' || node.traits & Trait.Converts ? tableOf(node, direction) : undefined;
  const isScanned = hasUnknownKeys !== undefined;
  if ((failure || !isScanned || !table?.hasRequired) && isRefusedWhole(object, node, run, failure))
    return fail(object, node, run);
  const strips =
    policy === 'strip' && result === object && (hasUnknownKeys || hasKeysToStrip(object, table!));
  if (strips || (result === object && table?.names))
    result = copyOf(object, node, direction, isScanned);
  if (policy === 'refuse' && hasUnknownKeys !== false)
    failure = refuseUnknownKeys(object, table!, run, failure);
  if (typeof policy !== 'string') {
    for (const key of Object.keys(object)) {
      if (table!.slots.has(key) || table!.names?.has(key) || failure?.stop) continue;
      const value = object[key];
      const at = enter(place, key, Role.Entry, policy, value);
      const next = runnerOf(policy, run)(value, policy, after(failure, run), at);
      if (next instanceof Failure) {
        failure = join(failure, inside(next, object, key, Role.Entry, policy, value), run);
      } else if (!Object.is(next, value)) {
        if (result === object) result = copyOf(object, node, direction);
        write(result, key, next);
      }
    }
  }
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
  const isThere = (field: Field): boolean =>
    read(object, inputKey(field, run.direction)) !== undefined;
  if (run.mode === Mode.InstanceVerdict) return !isPlain(object) && !shape.fields.some(isThere);
  if (run.direction === Direction.Encode || !hidesData(object)) return false;
  return !!failure || !shape.fields.filter(isRequired).some(isThere);
}

function isRequired({ isOptional, node }: Field): boolean {
  return !(isOptional || node.passingKinds & Kind.Undefined || node.traits & Trait.HasDefault);
}
