import { never } from 'io-ts';
import { createFault, descend, Role } from '../../issues/fault.js';
import { Failure, join, REFUSED } from '../failure.js';
import { isBareObject, type Properties } from '../properties.js';
import { Direction, Mode, type Run } from '../run.js';
import type { UnknownKeys } from '../shape.js';
import type { KeyTable } from './key-table.js';

/** `is` lets be the keys that decoding strips, and encoding those that decoding refuses. */
export function policyFor(unknownKeys: UnknownKeys, direction: Direction): UnknownKeys {
  return direction === (unknownKeys === 'strip' ? Direction.Is : Direction.Encode)
    ? 'keep'
    : unknownKeys;
}

/** The data of an instance, such as an Error's stack, may be in keys that are not enumerable. */
export function hasKeysToStrip(
  object: Properties,
  table: KeyTable,
  listsOthers?: unknown,
): boolean {
  if (listsOthers === false && isBareObject(object)) return false;
  const keys = isBareObject(object) ? Object.keys(object) : Object.getOwnPropertyNames(object);
  return keys.some((key) => !table.byKey.has(key));
}

export function failUnknownKey(object: Properties, key: string, run: Run): Failure {
  if (run.mode < Mode.Issues) return REFUSED;
  const actual = object[key];
  const faults = [createFault('unknown_key', actual, never, 'never', 'unknown key')];
  descend(faults, { key, role: Role.Entry, codec: never, actual }, object);
  faults[0].own = true;
  return new Failure(faults);
}

export function refuseUnknownKeys(
  object: Properties,
  table: KeyTable,
  run: Run,
  failure: Failure | undefined,
): Failure | undefined {
  for (const key of Object.keys(object)) {
    if (failure?.stop) break;
    if (!table.byKey.has(key)) failure = join(failure, failUnknownKey(object, key, run), run);
  }
  return failure;
}
