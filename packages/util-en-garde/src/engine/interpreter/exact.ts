import { never } from 'io-ts';
import { createFault, descend, Role } from '../../issues/fault.js';
import { Failure, HALTED, join } from '../failure.js';
import type { Node } from '../node.js';
import { isObject, type Properties } from '../properties.js';
import { Direction, runnerOf } from '../run.js';
import { state } from '../state.js';
import { runObject } from './objects.js';
import { hasOnlyKeys, strip } from './strip.js';

export function runExact(value: unknown, node: Node<'exact'>, direction: Direction): unknown {
  const { inner, strict } = node.shape;
  const run = runnerOf(inner, direction);
  if (direction === (strict ? Direction.Encode : Direction.Is)) return run(value, inner, direction);
  if (strict) return refuseUnknownKeys(run(value, inner, direction), value, node);
  if (run !== runObject) return stripped(run(value, inner, direction), node);
  // An object that has to copy itself for a changed field strips as it does so.
  const result = runObject(value, inner as Node<'object'>, direction, node);
  return result === value ? stripped(result, node) : result;
}

/** A result without its unknown keys, which is the result itself if it has none. */
export function stripped(result: unknown, node: Node<'exact'>): unknown {
  if (result instanceof Failure || !isObject(result)) return result;
  // The data of an instance, such as an Error's stack, may be in keys that are not enumerable.
  const isExact =
    result.constructor === Object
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
