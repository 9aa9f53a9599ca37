import { never } from 'io-ts';
import { createFault, descend, Role } from '../../issues/fault.js';
import { Failure, HALTED, join } from '../failure.js';
import type { Node } from '../node.js';
import { isObject, isBareObject, type Properties } from '../properties.js';
import { Direction, runnerOf } from '../run.js';
import { state } from '../state.js';
import { hasOnlyKeys, strip } from './strip.js';

export function runExact(value: unknown, node: Node<'exact'>, direction: Direction): unknown {
  const { inner } = node.shape;
  return applyExact(runnerOf(inner, direction)(value, inner, direction), value, node, direction);
}

/** What an `exact` makes of the result of the node inside it. */
export function applyExact(
  result: unknown,
  value: unknown,
  node: Node<'exact'>,
  direction: Direction,
): unknown {
  const { strict } = node.shape;
  if (direction === (strict ? Direction.Encode : Direction.Is)) return result;
  return strict ? refuseUnknownKeys(result, value, node) : stripped(result, node);
}

/** A result without its unknown keys, which is the result itself if it has none. */
export function stripped(result: unknown, node: Node<'exact'>): unknown {
  if (result instanceof Failure) {
    result.checked &&= { value: stripped(result.checked.value, node) };
    return result;
  }
  if (!isObject(result)) return result;
  const isExact = isBareObject(result)
    ? hasOnlyKeys(result, node)
    : Object.getOwnPropertyNames(result).every((key) => node.shape.keys.has(key));
  return isExact ? result : strip(result, node);
}

export function refuseUnknownKeys(result: unknown, object: unknown, node: Node<'exact'>): unknown {
  if (!isObject(object) || state.budget < 0 || hasOnlyKeys(object, node)) return result;
  for (const key of Object.keys(object)) {
    if (!node.shape.keys.has(key)) result = join(result, failUnknownKey(object, key));
    if (state.budget < 0) break;
  }
  return result;
}

function failUnknownKey(object: Properties, key: string): Failure {
  if (--state.budget < 0) return HALTED;
  const actual = object[key];
  const faults = [createFault('unknown_key', actual, never, 'never', 'unknown key')];
  descend(faults, { key, role: Role.Entry, codec: never, actual }, object);
  faults[0].own = true;
  return new Failure(faults);
}
