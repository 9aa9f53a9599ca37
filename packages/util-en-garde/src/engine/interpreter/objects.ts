import { Role } from '../../issues/fault.js';
import { isAskedAboutAbsence } from '../analysis.js';
import { attempt, fail, failAt, Failure } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import type { Node } from '../node.js';
import {
  copyHidden,
  isObject,
  isSame,
  isUnopened,
  type Properties,
  read,
  write,
} from '../properties.js';
import { enter, Direction } from '../run.js';
import type { Field, ShapeOf } from '../shape.js';
import { state } from '../state.js';
import { type FieldPlan, planFields, screenFields } from './screening.js';
import { strip } from './strip.js';

/** Under an `exact` that strips, a copy has only that node's keys. */
export function runObject(
  object: unknown,
  node: Node<'object'>,
  direction: Direction,
  exact?: Node<'exact'>,
): unknown {
  if (!isObject(object)) return fail(node, object);
  const { shape } = node;
  const fields = fieldsToRun(object, node, direction);
  if (!fields) return fail(node, object);
  const { context } = state;
  let result: unknown = object;
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index];
    const child = field.node;
    const value = read(object, field.key);
    if (child.passing & kindOf(value)) continue;
    const next =
      value === undefined && shape.partial
        ? fillIn(field, direction)
        : enter(value, child, direction, field.key)(value, child, direction);
    state.context = context;
    if (isSame(next, value)) continue;
    if (exact && result === object && !(next instanceof Failure || Object.is(next, value)))
      result = strip(object, exact);
    result = updateField(result, object, shape, field, value, next);
    if (state.budget < 0) return result;
  }
  return node.plan?.hasRequired && !(result !== object && result instanceof Failure)
    ? result
    : refuseUnopened(object, node, direction, result);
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
  if (direction === Direction.Encode) return plan.unscreened;
  if (!plan.index || plan.unscreened.length === fields.length) return fields;
  const { budget } = state;
  state.budget = 0;
  const isValid = screenFields(object, plan, plan.index);
  state.budget = budget;
  return isValid ? plan.unscreened : budget > 0 ? fields : undefined;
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
