import type * as t from 'io-ts';
import { testOwn } from '../codec/create.js';
import { refuseOneWay } from '../codec/one-way.js';
import { ENCODING, execute, rootContext } from '../engine/execute.js';
import { Failure } from '../engine/failure.js';
import type { Node } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { EnGardeAssertionError } from '../issues/assertion-error.js';
import { toErrors } from '../issues/errors.js';
import { type Fault, Role } from '../issues/fault.js';
import { declaredKeys } from './exact/viewers.js';
import { CYCLIC, writeJson } from './writer.js';

/**
 * The options of `stringifyJson`.
 *
 * @example
 * const pretty: StringifyJsonOptions = { indent: 2 };
 * stringifyJson(eg.array(eg.bigint), [1n], pretty); // '[\n  1\n]'
 */
export interface StringifyJsonOptions {
  /** A number of spaces from 0 to 10, or a string of spaces and tabs. None by default. */
  readonly indent?: number | string | undefined;
}

/**
 * Encodes a value and writes it as JSON, with every digit of a bigint. What JSON
 * cannot hold, such as NaN or a cycle, throws an `EnGardeAssertionError` with its path.
 *
 * @example
 * stringifyJson(eg.object({ id: eg.bigint }), { id: 2n ** 64n });
 * // '{"id":18446744073709551616}'
 */
export function stringifyJson<C extends t.Any>(
  codec: C,
  value: C['_A'],
  options?: StringifyJsonOptions,
): string {
  const indent = indentOf(options?.indent ?? 0);
  const node = nodeOf(codec);
  const encoded = encode(node, value);
  const written =
    encoded instanceof Failure
      ? encoded
      : writeJson(encoded, indent, (path) => declaredKeys(node, path));
  if (typeof written === 'string') return written;
  const faults = written.faults.map((fault) => cutAtCycle(fault, value));
  throw new EnGardeAssertionError(toErrors(faults, rootContext(node, value)));
}

/** A conversion throws a RangeError for NaN or an invalid Date. Testing the value finds its path. */
function encode(node: Node, value: unknown): unknown {
  refuseOneWay(node, 'stringifyJson');
  try {
    return execute(value, node, ENCODING);
  } catch (error) {
    const tested = error instanceof RangeError && testOwn(node, value);
    if (tested instanceof Failure && tested.faults.some(({ code }) => code === 'type'))
      return tested;
    throw error;
  }
}

function indentOf(indent: number | string): string {
  if (typeof indent === 'string' && /^[ \t]*$/.test(indent)) return indent;
  if (Number.isInteger(indent) && +indent >= 0 && +indent <= 10) return ' '.repeat(+indent);
  throw new RangeError('The indent is a number from 0 to 10, or a string of spaces and tabs');
}

/** A recursive codec goes round a cycle until its depth limit. The path of one round says more. */
function cutAtCycle(fault: Fault, root: unknown): Fault {
  if (fault.code !== 'too_deep') return fault;
  const seen = new Set([root]);
  for (let index = fault.steps.length - 1; index >= 0; index--) {
    const { role, actual } = fault.steps[index];
    if (role >= Role.Member) continue;
    if (seen.has(actual)) {
      const [steps, depth] = [fault.steps.slice(index), seen.size];
      const cycle = { code: 'type', message: CYCLIC, details: undefined, value: actual };
      return { ...fault, ...cycle, steps, depth, sources: undefined };
    }
    seen.add(actual);
  }
  return fault;
}
