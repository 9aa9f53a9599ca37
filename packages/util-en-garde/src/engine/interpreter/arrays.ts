import { toErrors } from '../../issues/errors.js';
import { Role } from '../../issues/fault.js';
import { toIssues } from '../../issues/to-issues.js';
import { attempt, fail, failAt, failTooDeep, Failure, isFatal } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import type { Node } from '../node.js';
import { areNumbers, isSame } from '../properties.js';
import { Direction, enter } from '../run.js';
import { DEFAULT_LIMIT, state } from '../state.js';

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

export function runArray(array: unknown, node: Node<'array'>, direction: Direction): unknown {
  if (!Array.isArray(array)) return fail(node, array);
  const { item, onDrop } = node.shape;
  if (onDrop && direction === Direction.Decode) return dropInvalid(array, node);
  const { passing } = item;
  state.work += array.length;
  if (passing === Kind.Number && areNumbers(array)) return array;
  const { context } = state;
  let result: unknown = array;
  for (let index = 0; index < array.length; index++) {
    const value: unknown = array[index];
    if (passing && passing & kindOf(value)) continue;
    const next = enter(value, item, direction, index)(value, item, direction);
    state.context = context;
    if (isSame(next, value)) continue;
    result = updateItem(result, array, index, Role.Entry, item, next);
    if (state.budget < 0) break;
  }
  return result;
}

function dropInvalid(array: unknown[], node: Node<'array'>): unknown {
  const { item, onDrop } = node.shape;
  const { context } = state;
  let kept: unknown[] | undefined;
  for (let index = 0; index < array.length; index++) {
    const value: unknown = array[index];
    const next = attempt(value, item, Direction.Decode, index, DEFAULT_LIMIT);
    if (!Object.is(next, value)) kept ??= array.slice(0, index);
    if (next instanceof Failure) {
      if (isFatal()) return failTooDeep(node, array);
      const { faults } = failAt(array, next, array, index, Role.Entry, item, value);
      state.deferred.push(() => onDrop!(toIssues(toErrors(faults, context))));
    } else {
      kept?.push(next);
    }
  }
  return kept ?? array;
}

export function runTuple(array: unknown, node: Node<'tuple'>, direction: Direction): unknown {
  const { items, rest } = node.shape;
  const size = items.length;
  if (!Array.isArray(array)) return fail(node, array);
  const { context } = state;
  let result: unknown = array;
  if (array.length > size && !rest) {
    if (direction === Direction.Is) return fail(node, array);
    result = array.slice(0, size);
  }
  for (let index = 0; index < size || (rest && index < array.length); index++) {
    const item = index < size ? items[index] : rest!;
    const value: unknown = array[index];
    if (item.passing & kindOf(value)) continue;
    const next = enter(value, item, direction, index)(value, item, direction);
    state.context = context;
    if (isSame(next, value)) continue;
    result = updateItem(result, array, index, index < size ? Role.Field : Role.Entry, item, next);
    if (state.budget < 0) break;
  }
  return result;
}
