import { never } from 'io-ts';
import { createFault, descend, Role } from '../../issues/fault.js';
import { Failure, HALTED, join } from '../failure.js';
import type { Node } from '../node.js';
import { copyHidden, isObject, type Properties, write } from '../properties.js';
import { Direction, runnerOf } from '../run.js';
import { state } from '../state.js';
import { KeyIndex, Slot } from './fields.js';

export function runExact(value: unknown, node: Node<'exact'>, direction: Direction): unknown {
  const { inner, keys, strict } = node.shape;
  const result = runnerOf(inner, direction)(value, inner, direction);
  if (direction === (strict ? Direction.Encode : Direction.Is)) return result;
  if (strict) return refuseUnknownKeys(result, value, node);
  return result instanceof Failure || !isObject(result) ? result : strip(result, keys);
}

export function refuseUnknownKeys(result: unknown, object: unknown, node: Node<'exact'>): unknown {
  if (!isObject(object) || state.budget < 0) return result;
  const index: KeyIndex = (node.plan ??= new KeyIndex(
    [...node.shape.keys].map((key) => new Slot(key)),
  ));
  let previous = index.start;
  for (const key in object) {
    const slot = index.follow(previous, key);
    if (slot) previous = slot;
    else if (Object.hasOwn(object, key)) {
      result = join(result, failUnknownKey(object, key));
      if (state.budget < 0) break;
    }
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

export function strip(object: Properties, keys: ReadonlySet<string>): Properties {
  // The data of an instance, such as an Error's stack, may be in keys that are not enumerable.
  const isPlain = Object.getPrototypeOf(object) === Object.prototype;
  const present = isPlain ? Object.keys(object) : Object.getOwnPropertyNames(object);
  if (present.every((key) => keys.has(key))) return object;
  const copy: Properties = {};
  for (const key of present) if (keys.has(key)) write(copy, key, object[key]);
  return copyHidden(copy, object, keys);
}
