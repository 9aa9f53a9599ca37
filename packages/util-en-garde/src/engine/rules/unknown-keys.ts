import { never } from 'io-ts';
import { createFault, descend, Role } from '../../issues/fault.js';
import { after, Failure, inside, join, REFUSED, withPartial } from '../failure.js';
import { enter } from '../place.js';
import { isBareObject, type Properties, write } from '../properties.js';
import { Direction, Mode, type Place, type Run } from '../run.js';
import { runnerOf } from '../runners.js';
import type { KeyTable } from './key-table.js';

/** `is` lets be the keys that decoding strips, and encoding those that decoding refuses. */
export function policyFor<Policy>(unknownKeys: Policy, direction: Direction): Policy | 'keep' {
  const isLetBe =
    unknownKeys ===
    (direction === Direction.Is ? 'strip' : direction === Direction.Encode && 'refuse');
  return isLetBe ? 'keep' : unknownKeys;
}

/** Whether an object has keys to rename or strip. `hasUnknownKeys` says what a scan has found. */
export function needsCopy(object: Properties, table: KeyTable, hasUnknownKeys?: boolean): boolean {
  if (table.names || table.policy !== 'strip') return !!table.names;
  if (hasUnknownKeys) return true;
  // The data of an instance, such as an Error's stack, may be in keys that are not enumerable.
  if (!isBareObject(object)) return hasOthers(Object.getOwnPropertyNames(object), table);
  return hasUnknownKeys ?? hasOthers(Object.keys(object), table);
}

function hasOthers(keys: string[], { slots }: KeyTable): boolean {
  return keys.some((key) => !slots.has(key));
}

export function failUnknownKey(object: Properties, key: string, run: Run): Failure {
  if (run.mode < Mode.Issues) return REFUSED;
  const actual = object[key];
  const faults = [createFault('unknown_key', actual, never, 'never', 'unknown key')];
  descend(faults, { key, role: Role.Entry, codec: never, actual }, object);
  faults[0].own = true;
  return new Failure(faults);
}

/** Refuses the undeclared keys, or runs their values. `result` and `failure` are those of the fields. */
export function runUnknownKeys(
  object: Properties,
  table: KeyTable,
  run: Run,
  place: Place | undefined,
  result: Properties,
  failure: Failure | undefined,
): unknown {
  const { policy: rest, slots, names } = table;
  for (const key of Object.keys(object)) {
    if (failure?.stop) break;
    if (slots.has(key)) continue;
    if (typeof rest === 'string') {
      failure = join(failure, failUnknownKey(object, key, run), run);
    } else if (!names?.has(key)) {
      const value = object[key];
      const at = enter(place, key, Role.Entry, rest, value);
      const next = runnerOf(rest, run)(value, rest, after(failure, run), at);
      if (next instanceof Failure)
        failure = join(failure, inside(next, object, key, Role.Entry, rest, value), run);
      else if (!Object.is(next, value))
        write(result === object ? (result = table.copy(object)) : result, key, next);
    }
  }
  return failure ? withPartial(failure, result) : result;
}
