import { Role } from '../../issues/fault.js';
import { isAskedAboutAbsence } from '../analysis.js';
import { attempt, fail, failAt, Failure } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import type { Node } from '../node.js';
import {
  copyHidden,
  isObject,
  isBareObject,
  isSame,
  isUnopened,
  type Properties,
  read,
  write,
} from '../properties.js';
import { Direction, enter } from '../run.js';
import type { Field, ShapeOf } from '../shape.js';
import { state } from '../state.js';
import { applyExact } from './exact.js';
import { type FieldPlan, hasRequired, planFields, screenFields, Verdict } from './screening.js';
import { strip } from './strip.js';

/** Runs an object, or an `exact` with the object directly inside it, which spares a walk and a copy. */
export function runObject(object: unknown, outer: Node<any>, direction: Direction): unknown {
  const node: Node<'object'> = outer.shape.type === 'exact' ? outer.shape.inner : outer;
  if (!isObject(object)) return fail(node, object);
  const fields = fieldsToRun(object, node, direction);
  if (!fields) return fail(node, object);
  const isExact = node !== outer && node.plan?.verdict === Verdict.Exact;
  const { context } = state;
  let result: unknown = object;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index];
    const value = read(object, field.key);
    if (field.node.passing & kindOf(value)) continue;
    const next =
      value === undefined && node.shape.partial
        ? fillIn(field, direction)
        : enter(value, field.node, direction, field.key)(value, field.node, direction);
    state.context = context;
    if (isSame(next, value)) continue;
    if (node !== outer && result === object) result = stripEarly(object, outer, value, next);
    result = updateField(result, object, node.shape, field, value, next);
    if (state.budget < 0) return result;
  }
  const canBeEmpty = !(node.plan?.hasRequired ?? hasRequired(node.shape));
  if (canBeEmpty || (result !== object && result instanceof Failure))
    result = refuseUnopened(object, node, direction, result);
  if (node === outer || (result !== object && !outer.shape.strict)) return result;
  return isExact && isBareObject(object) ? result : applyExact(result, object, outer, direction);
}

/** An object that has to copy itself for a changed field strips as it does so. */
function stripEarly(
  object: Properties,
  exact: Node<'exact'>,
  value: unknown,
  next: unknown,
): unknown {
  const isChange = !(next instanceof Failure || Object.is(next, value));
  return isChange && !exact.shape.strict ? strip(object, exact) : object;
}

/** The fields that are left after screening, or nothing if that has settled a verdict of no. */
function fieldsToRun(
  object: Properties,
  node: Node<'object'>,
  direction: Direction,
): readonly Field[] | undefined {
  const { fields } = node.shape;
  // Many codecs run only once, and would not earn back a plan.
  if (node.plan === undefined) {
    node.plan = null;
    return fields;
  }
  const plan: FieldPlan = (node.plan ??= planFields(node.shape));
  plan.verdict = Verdict.Valid;
  if (direction === Direction.Encode || plan.unscreened.length === fields.length)
    return plan.unscreened;
  const wantsFaults = state.budget > 0;
  const stamp = plan.stamp + 1;
  plan.verdict = screenFields(object, plan, wantsFaults);
  if (plan.verdict !== Verdict.Invalid) return plan.unscreened;
  if (!wantsFaults) return undefined;
  const { slots } = plan.index;
  const left: Field[] = [];
  for (let position = 0; position < slots.length; position++) {
    if (slots[position].stamp !== stamp || !slots[position].screen) left.push(fields[position]);
  }
  return left;
}

/** As in io-ts, a foreign codec may fill in an absent key of a partial, and may not refuse it. */
export function fillIn({ key, node }: Field, direction: Direction): unknown {
  if (
    direction !== Direction.Decode ||
    !(node.kinds & Kind.Undefined) ||
    !isAskedAboutAbsence(node)
  )
    return undefined;
  const result = attempt(undefined, node, direction, key);
  return result instanceof Failure ? undefined : result;
}

/** Takes in what a field's runner returned, when that is not the value it was given. */
export function updateField(
  result: unknown,
  object: Properties,
  { fields }: ShapeOf<'object'>,
  { key, node }: Field,
  value: unknown,
  next: unknown,
): unknown {
  if (next instanceof Failure) return failAt(result, next, object, key, Role.Field, node, value);
  if (result instanceof Failure || Object.is(next, value)) return result;
  if (result === object)
    result = copyHidden(
      { ...object },
      object,
      fields.map((field) => field.key),
    );
  write(result as Properties, key, next);
  return result;
}

/**
 * Refuses a Promise or a Response as a whole, since the mistake is not in its fields.
 * One passes only by having what a codec requires, as a Response has a `status`.
 */
export function refuseUnopened(
  object: object,
  node: Node,
  direction: Direction,
  result: unknown,
): unknown {
  if (direction === Direction.Encode || !isUnopened(object)) return result;
  if (result instanceof Failure) state.budget += result.faults.length;
  else if (attempt({}, node, direction) instanceof Failure) return result;
  return fail(node, object);
}
