// The interpreter's quick way through an object. It settles the fields that have no traits, in the
// order that the data has them, and leaves the others to `runObject`.
import { isStackOverflow } from '../callbacks.js';
import { Failure } from '../failure.js';
import { Kind, kindOf } from '../kinds.js';
import type { Properties } from '../properties.js';
import type { Run } from '../run.js';
import type { Field } from '../shape.js';
import type { KeyTable, Slot } from './key-table.js';

/** What is left to do for an object, in declared order. */
export interface Leftovers {
  readonly fields: readonly Field[];
  /** Their values, if every other field has passed. */
  readonly values: readonly unknown[] | undefined;
  /** In that case, whether the object has undeclared keys. */
  readonly hasUnknownKeys: boolean | undefined;
  /** A field that has failed, and what it gave, so that it need not run again. */
  readonly failed: Field | undefined;
  readonly failure: Failure | undefined;
}

export function leaving(
  fields: readonly Field[],
  values?: unknown[],
  hasUnknownKeys?: boolean,
  failed?: Field,
  failure?: Failure,
): Leftovers {
  return { fields, values, hasUnknownKeys, failed, failure };
}

// Most scans end with one of these, and allocate nothing.
const NO_UNKNOWN_KEYS = /* @__PURE__ */ leaving([], [], false);
const UNKNOWN_KEYS = /* @__PURE__ */ leaving([], [], true);

/** It leaves nothing for an object that is valid as it is. */
export function scan(object: Properties, table: KeyTable, run: Run): Leftovers | undefined {
  if (!table.isWorthScanning) return leaving(table.used);
  const { list, ordered, policy } = table;
  const stamp = (table.scans = (table.scans + 1) & 0xfffffff);
  // oxlint-disable-next-line unicorn/no-new-array -- it is filled by index
  const values = ordered.length > 0 ? new Array<unknown>(ordered.length) : undefined;
  let previous = table.start;
  let left = list.length;
  let others = 0;
  let failed: Field | undefined;
  let failure: Failure | undefined;
  try {
    for (const key in object) {
      // V8 knows this spelling inside a `for...in`, and makes it free.
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
      const slot = table.follow(previous, key);
      if (slot === undefined) {
        others++;
        continue;
      }
      const value = object[key];
      previous = slot;
      if (slot.index >= 0) {
        values![slot.index] = value;
      } else if (!passes(value, slot)) {
        if (failed) continue;
        const { node } = slot.field;
        const result = node.runners[run.direction](value, node, run, undefined);
        if (result !== value && result instanceof Failure) {
          failed = slot.field;
          failure = result;
          continue;
        }
      }
      slot.passedInScan = stamp;
      left--;
    }
    if (table.disorder > 0)
      table.disorder = Math.max(table.disorder - (list.length - left), 0) & 0xfffffff;
    if (left > 0 && !failed && lacksTheRest(object, list, stamp, left, others)) left = 0;
  } catch (error) {
    // A getter that throws matters only if its field is reached in declared order.
    if (isStackOverflow(error)) throw error;
    table.isWorthScanning = false;
    return leaving(table.used);
  }
  if (others > list.length + 4) table.isWorthScanning = false;
  if (left > 0)
    return leaving(
      left < list.length ? unpassed(list, stamp) : table.used,
      undefined,
      undefined,
      failed,
      failure,
    );
  if (values) return leaving(ordered, values, others > 0);
  const keepsAll = policy === 'keep' || (others === 0 && policy !== 'strip');
  if (keepsAll && table.hasRequired && !table.names) return undefined;
  return others > 0 ? UNKNOWN_KEYS : NO_UNKNOWN_KEYS;
}

function passes(value: unknown, { passingKinds, texts }: Slot): boolean {
  if (typeof value !== 'string') return (passingKinds & kindOf(value)) !== 0;
  if (passingKinds & Kind.String) return true;
  for (let index = 0; index < texts.length; index++) if (texts[index] === value) return true;
  return false;
}

/** Whether the keys that a scan has not met may be absent, and are. One may be a class's getter. */
function lacksTheRest(
  object: Properties,
  list: Slot[],
  stamp: number,
  left: number,
  others: number,
): boolean {
  // Looking for an absent key is slow, so for more than a few it pays to count the keys.
  // An object that lists none may be a proxy that only answers reads.
  const listsAll =
    left > 3 &&
    left < list.length &&
    Object.getPrototypeOf(object) === Object.prototype &&
    Object.getOwnPropertyNames(object).length === list.length - left + others;
  for (let position = 0; position < list.length; position++) {
    const slot = list[position];
    if (slot.passedInScan === stamp) continue;
    if (slot.index < 0 && !(slot.passingKinds & Kind.Undefined)) return false;
    if (!listsAll && object[slot.key] !== undefined) return false;
  }
  return true;
}

function unpassed(list: Slot[], stamp: number): Field[] {
  const left: Field[] = [];
  for (const { field, index, passedInScan, passingKinds } of list)
    if (index >= 0 || (passedInScan !== stamp && passingKinds !== Kind.All)) left.push(field);
  return left;
}
