import { Role } from '../../issues/fault.js';
import { attempt, forget, markOf } from '../deferred.js';
import { isAskedAboutAbsence, profileOf } from '../facts.js';
import { after, fail, Failure, type Handover, inside, join } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import { type Family, type Node, planOf, Trait } from '../node.js';
import { enter } from '../place.js';
import { hidesData, isObject, isPlain, isSame, type Properties } from '../properties.js';
import { read, write } from '../properties.js';
import { Direction, Mode, type Place, type Run } from '../run.js';
import { everyWay, ignores, runnerOf } from '../runners.js';
import type { Field, ShapeOf } from '../shape.js';
import { keyOf, KeyTable, nameOf } from './key-table.js';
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
      traits |= key === wireKey ? node.traits : node.traits | copies | Trait.Converts;
    }
    return traits & Trait.Inherited;
  },
  profile({ fields }, direction) {
    const tags = new Map<string, readonly unknown[]>();
    for (const field of fields) {
      const { literals } = profileOf(field.node, direction);
      if (literals)
        tags.set(keyOf(field, direction), field.isOptional ? [...literals, undefined] : literals);
    }
    return { kinds: Kind.Object, tags, keys: fields.map((field) => keyOf(field, direction)) };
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

/** Runs the fields in declared order. It is one function, so that deep data takes less stack. */
export function runObject(
  object: unknown,
  node: Node<'object'>,
  run: Run,
  place: Place | undefined,
  handover?: Handover,
): unknown {
  if (!isObject(object)) return fail(object, node, run);
  const { fields } = node.shape;
  const values = readAhead(object, node, run, handover);
  let result = handover ? (handover.result as Properties) : object;
  let failure: Failure | undefined;
  let invalidKeys: string[] | undefined;
  for (let index = handover ? handover.index : 0; index < fields.length; index++) {
    const field = fields[index];
    let value = values?.[index];
    if (value === undefined) {
      if (ignores(field.node, run.direction)) continue;
      value = read(object, keyOf(field, run.direction));
    }
    if (field.node.passing & kindOf(value)) continue;
    let next: unknown = index === handover?.index ? handover.failure : undefined;
    next ??= (value === undefined && field.isOptional ? fillIn : runnerOf(field.node, run))(
      value,
      field.node,
      after(failure, run),
      place && enterField(place, object, field, value),
    );
    if (isSame(next, value)) continue;
    if (next instanceof Failure) {
      failure = join(failure, insideField(next, object, field, run, value), run);
      if (failure.stop) return refuseHiding(object, node, run, place, failure) ?? failure;
      if (invalidKeys) invalidKeys.push(field.key);
      else invalidKeys = [field.key];
    } else if (!Object.is(next, value)) {
      if (result === object) result = copyOf(object, node, run.direction);
      write(result, nameOf(field, run.direction), next);
    }
  }
  return finish(object, node, run, place, result, failure, invalidKeys, values?.[fields.length]);
}

function readAhead(
  object: Properties,
  node: Node<'object'>,
  { direction, mode }: Run,
  handover: Handover | undefined,
): unknown[] | undefined {
  if (direction === Direction.Encode || (handover && mode < Mode.Issues)) return undefined;
  // Many codecs run only once, and would not earn back a table.
  if (node.plans === undefined) {
    node.plans = [];
    return undefined;
  }
  const table = tableOf(node, direction);
  return table.isWorthWalking || node.shape.unknownKeys !== 'keep'
    ? table.readAll(object)
    : undefined;
}

export function enterField(
  place: Place | undefined,
  object: Properties,
  { wireKey, node, via }: Field,
  value: unknown,
): Place | undefined {
  if (via) for (const part of via) place = enter(place, part.index, Role.Part, part.node, object);
  return enter(place, wireKey, Role.Field, node, value);
}

function insideField(
  failure: Failure,
  object: Properties,
  field: Field,
  run: Run,
  value: unknown,
): Failure {
  inside(failure, object, keyOf(field, run.direction), Role.Field, field.node, value);
  return (
    field.via?.reduceRight(
      (all, { index, node }) => inside(all, object, index, Role.Part, node, object),
      failure,
    ) ?? failure
  );
}

/** As in io-ts, a foreign type may fill in an optional key that is absent, and may not refuse it. */
export function fillIn(absent: unknown, node: Node, run: Run, place: Place | undefined): unknown {
  if (run.direction !== Direction.Decode || !isAskedAboutAbsence(node)) return absent;
  const result = attempt(absent, node, run.asVerdict(), place);
  return result instanceof Failure ? absent : result;
}

export function strips({ unknownKeys }: ShapeOf<'object'>, direction: Direction): boolean {
  return unknownKeys === 'strip' && policyFor(unknownKeys, direction) === 'strip';
}

export function copyOf(object: Properties, node: Node<'object'>, direction: Direction): Properties {
  return tableOf(node, direction).copy(object, strips(node.shape, direction));
}

/** Deals with the keys that are not declared. `listsOthers` is false if there are known to be none. */
function finish(
  object: Properties,
  node: Node<'object'>,
  run: Run,
  place: Place | undefined,
  result: Properties,
  failure: Failure | undefined,
  invalidKeys: string[] | undefined,
  listsOthers: unknown,
): unknown {
  const { direction } = run;
  const { unknownKeys } = node.shape;
  const refusal = refuseHiding(object, node, run, place, failure);
  if (refusal) return refusal;
  if (unknownKeys !== 'keep' || node.traits & Trait.Converts) {
    const table = tableOf(node, direction);
    const mustStrip = result === object && strips(node.shape, direction);
    if (mustStrip ? table.names || hasKeysToStrip(object, table, listsOthers) : table.names)
      if (result === object) result = copyOf(object, node, direction);
    if (typeof unknownKeys !== 'string') {
      for (const key of Object.keys(object)) {
        if (table.byKey.has(key) || table.names?.has(key) || failure?.stop) continue;
        const value = object[key];
        const inner = enter(place, key, Role.Entry, unknownKeys, value);
        const next = runnerOf(unknownKeys, run)(value, unknownKeys, after(failure, run), inner);
        if (next instanceof Failure) {
          failure = join(failure, inside(next, object, key, Role.Entry, unknownKeys, value), run);
        } else if (!Object.is(next, value)) {
          write(result === object ? (result = copyOf(object, node, direction)) : result, key, next);
        }
      }
    } else if (listsOthers !== false && policyFor(unknownKeys, direction) === 'refuse') {
      failure = refuseUnknownKeys(object, table, run, failure);
    }
  }
  if (failure && !failure.stop) failure.decoded = { value: result, invalidKeys: invalidKeys ?? [] };
  return failure ?? result;
}

/**
 * Refuses a Promise, a Response or a form as a whole, since the mistake is not in its fields.
 * One passes only by having what a codec requires, as a Response has a `status`.
 */
function refuseHiding(
  object: Properties,
  node: Node<'object'>,
  run: Run,
  place: Place | undefined,
  failure: Failure | undefined,
): Failure | undefined {
  const isSuspect =
    run.mode === Mode.StrictVerdict
      ? !isPlain(object) && !node.shape.fields.some(({ key }) => read(object, key) !== undefined)
      : run.direction !== Direction.Encode && hidesData(object);
  if (!isSuspect) return undefined;
  const mark = markOf(run);
  const isRequired = !failure && runObject({}, node, run.asVerdict(), place) instanceof Failure;
  forget(run, mark);
  return isRequired ? undefined : fail(object, node, run);
}
