// The values that describing runs a codec on, and those that it writes into a schema.
import { DECODING, execute, skippingAsync, TESTING } from '../engine/execute.js';
import { Failure } from '../engine/failure.js';
import type { Node } from '../engine/node.js';
import { Mode, type Run } from '../engine/run.js';
import { kindName } from '../issues/text.js';
import type { Scope } from './scope.js';

function passes(value: unknown, node: Node, run: Run): boolean {
  try {
    return !(execute(value, node, skippingAsync(run, Mode.Verdict)) instanceof Failure);
  } catch {
    // A callback may be unready for a value that it never meets in use.
    return false;
  }
}

export function isDecoded(value: unknown, node: Node): boolean {
  return passes(value, node, TESTING);
}

export function accepts(node: Node, value: unknown, { side }: Scope): boolean {
  return passes(value, node, side === 'input' ? DECODING : TESTING);
}

/** Refuses what `JSON.stringify` would quietly change. */
function exactly(this: any, key: string): unknown {
  const value = this[key];
  if (typeof value === 'bigint' && Number.isSafeInteger(Number(value))) return Number(value);
  const isJson = /^(string|boolean|null|array|object)$/.test(kindName(value));
  if (isJson || Number.isFinite(value) || (value === undefined && !Array.isArray(this)))
    return value;
  throw new TypeError('Not JSON');
}

/** A list of the value, or an empty one if it cannot be made or JSON cannot hold it. */
export function asJson(make: () => unknown): unknown[] {
  try {
    return [JSON.parse(JSON.stringify(make(), exactly))];
  } catch {
    return [];
  }
}
