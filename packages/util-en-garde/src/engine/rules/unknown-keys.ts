import { never } from 'io-ts';
import { createFault, descend, Role } from '../../issues/fault.js';
import { Failure, join, REFUSED } from '../failure.js';
import { isBareObject, type Properties } from '../properties.js';
import { Direction, Mode, type Run } from '../run.js';
import type { KeyTable } from './key-table.js';

/** `is` lets be the keys that decoding strips, and encoding those that decoding refuses. */
export function policyFor<Policy>(unknownKeys: Policy, direction: Direction): Policy | 'keep' {
  const isLetBe =
    unknownKeys ===
    (direction === Direction.Is ? 'strip' : direction === Direction.Encode && 'refuse');
  return isLetBe ? 'keep' : unknownKeys;
}

/** The data of an instance, such as an Error's stack, may be in keys that are not enumerable. */
export function hasKeysToStrip(object: Properties, table: KeyTable): boolean {
  const keys = isBareObject(object) ? Object.keys(object) : Object.getOwnPropertyNames(object);
  return keys.some((key) => !table.slots.has(key));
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
    if (!table.slots.has(key)) failure = join(failure, failUnknownKey(object, key, run), run);
  }
  return failure;
}
