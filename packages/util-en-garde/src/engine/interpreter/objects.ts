import { Role } from '../../issues/fault.js';
import { possibleKinds, suppliesValue } from '../analysis.js';
import { attempt, fail, failAt, Failure } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import { Direction, type Node, type Run } from '../node.js';
import { copyHidden, isObject, isUnopened, type Properties, read, write } from '../properties.js';
import type { Field, ShapeOf } from '../shape.js';
import { state } from '../state.js';
import { link, type Link, type Runners } from './link.js';

export interface FieldLink extends Link {
  readonly key: string;
}

export function linkFields(
  { fields, partial }: ShapeOf<'object'>,
  direction: Direction,
  runners: Runners,
): FieldLink[] {
  return fields.map(({ key, node }) => {
    const { passing, run } = link(node, direction, runners);
    if (!partial) return { key, node, passing, run };
    // As in io-ts, a foreign codec may fill in an absent key of a partial, and may not refuse it.
    const mayFill =
      direction === Direction.Decode &&
      possibleKinds(node, direction) & Kind.Undefined &&
      !suppliesValue(node);
    return mayFill
      ? { key, node, passing, run: allowUndefined(run) }
      : { key, node, passing: passing | Kind.Undefined, run };
  });
}

function allowUndefined(run: Run): Run {
  return (value, key) => {
    if (value !== undefined) return run(value, key);
    const result = attempt(run, value, key);
    return result instanceof Failure ? undefined : result;
  };
}

/** Takes in what a field's runner returned, when that is not the value it was given. */
export function updateField(
  result: unknown,
  object: Properties,
  fields: readonly Field[],
  { key, node }: Field,
  value: unknown,
  next: unknown,
): unknown {
  if (next instanceof Failure) return failAt(result, next, object, key, Role.Field, node, value);
  if (result instanceof Failure || Object.is(next, value)) return result;
  if (result === object) {
    result = copyHidden(
      { ...object },
      object,
      fields.map((field) => field.key),
    );
  }
  write(result as Properties, key, next);
  return result;
}

/** A Promise or a Response that fails does so as a whole: the mistake is not in its fields. */
export function blameUnopened(node: Node, object: object, result: unknown): unknown {
  if (!(result instanceof Failure) || state.budget < 0 || !isUnopened(object)) return result;
  state.budget += result.faults.length;
  return fail(node, object);
}

export function runObject(
  node: Node,
  shape: ShapeOf<'object'>,
  direction: Direction,
  runners: Runners,
): Run {
  const fields = linkFields(shape, direction, runners);
  const run: Run = (object) => {
    if (!isObject(object)) return fail(node, object);
    // A Response has a `status`, so it does pass a codec that requires no more than that.
    if (
      isUnopened(object) &&
      direction !== Direction.Encode &&
      !(attempt(run, {}) instanceof Failure)
    ) {
      return fail(node, object);
    }
    let result: unknown = object;
    for (const field of fields) {
      const value = read(object, field.key);
      if (field.passing & kindOf(value)) continue;
      const next = field.run(value, field.key);
      if (next === value) continue;
      result = updateField(result, object, fields, field, value, next);
      if (state.budget < 0) break;
    }
    return result === object ? object : blameUnopened(node, object, result);
  };
  return run;
}
