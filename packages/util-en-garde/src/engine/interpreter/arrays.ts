import { toErrors } from '../../issues/errors.js';
import { Role } from '../../issues/fault.js';
import { toIssues } from '../../issues/to-issues.js';
import { attempt, fail, failAt, failTooDeep, Failure, isFatal } from '../failure.js';
import { kindOf } from '../kinds.js';
import { Direction, type Node, type Run } from '../node.js';
import type { ShapeOf } from '../shape.js';
import { DEFAULT_LIMIT, state } from '../state.js';
import { link, type Runners } from './link.js';

/** Takes in what an item's runner returned, when that is not the value it was given. */
export function updateItem(
  result: unknown,
  array: unknown[],
  index: number,
  role: Role,
  item: Node,
  next: unknown,
): unknown {
  if (next instanceof Failure) return failAt(result, next, array, index, role, item, array[index]);
  if (result instanceof Failure || Object.is(next, array[index])) return result;
  if (result === array) result = array.slice();
  (result as unknown[])[index] = next;
  return result;
}

export function runArray(
  node: Node,
  { item, onDrop }: ShapeOf<'array'>,
  direction: Direction,
  runners: Runners,
): Run {
  const { passing, run } = link(item, direction, runners);
  if (onDrop && direction === Direction.Decode) return runLenient(node, item, run, onDrop);
  return (array) => {
    if (!Array.isArray(array)) return fail(node, array);
    let result: unknown = array;
    for (let index = 0; index < array.length; index++) {
      const value: unknown = array[index];
      if (passing && passing & kindOf(value)) continue;
      const next = run(value, index);
      if (next === value) continue;
      result = updateItem(result, array, index, Role.Entry, item, next);
      if (state.budget < 0) break;
    }
    return result;
  };
}

function runLenient(
  node: Node,
  item: Node,
  run: Run,
  onDrop: NonNullable<ShapeOf<'array'>['onDrop']>,
): Run {
  return (array) => {
    if (!Array.isArray(array)) return fail(node, array);
    const { context } = state;
    let kept: unknown[] | undefined;
    for (let index = 0; index < array.length; index++) {
      const value: unknown = array[index];
      const next = attempt(run, value, index, DEFAULT_LIMIT);
      if (!Object.is(next, value)) kept ??= array.slice(0, index);
      if (next instanceof Failure) {
        if (isFatal()) return failTooDeep(node, array);
        const { faults } = failAt(array, next, array, index, Role.Entry, item, value);
        state.deferred.push(() => onDrop(toIssues(toErrors(faults, context))));
      } else {
        kept?.push(next);
      }
    }
    return kept ?? array;
  };
}

export function runTuple(
  node: Node,
  shape: ShapeOf<'tuple'>,
  direction: Direction,
  runners: Runners,
): Run {
  const items = shape.items.map((item) => link(item, direction, runners));
  const rest = shape.rest && link(shape.rest, direction, runners);
  const size = items.length;
  return (array) => {
    if (!Array.isArray(array)) return fail(node, array);
    let result: unknown = array;
    if (array.length > size && !rest) {
      if (direction === Direction.Is) return fail(node, array);
      result = array.slice(0, size);
    }
    const length = rest && array.length > size ? array.length : size;
    for (let index = 0; index < length; index++) {
      const item = index < size ? items[index] : rest!;
      const value: unknown = array[index];
      if (item.passing & kindOf(value)) continue;
      const next = item.run(value, index);
      if (next === value) continue;
      result = updateItem(
        result,
        array,
        index,
        index < size ? Role.Field : Role.Entry,
        item.node,
        next,
      );
      if (state.budget < 0) break;
    }
    return result;
  };
}
