import { never } from 'io-ts';
import { createFault, descend, Role } from '../../issues/fault.js';
import { Failure, HALTED, join } from '../failure.js';
import { Direction, type Run } from '../node.js';
import { copyHidden, isObject, type Properties, write } from '../properties.js';
import type { ShapeOf } from '../shape.js';
import { state } from '../state.js';
import type { Runners } from './link.js';

export function runExact(
  { inner, keys, strict }: ShapeOf<'exact'>,
  direction: Direction,
  runners: Runners,
): Run {
  const run = runners(inner, direction);
  if (direction === (strict ? Direction.Encode : Direction.Is)) return run;
  if (strict) return (value) => refuseUnknownKeys(run(value), value, keys);
  return (value) => {
    const result = run(value);
    return result instanceof Failure || !isObject(result) ? result : strip(result, keys);
  };
}

export function refuseUnknownKeys(
  result: unknown,
  object: unknown,
  keys: ReadonlySet<string>,
): unknown {
  if (!isObject(object)) return result;
  for (const key in object) {
    if (state.budget < 0) break;
    if (!keys.has(key) && Object.hasOwn(object, key))
      result = join(result, failUnknownKey(object, key));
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
