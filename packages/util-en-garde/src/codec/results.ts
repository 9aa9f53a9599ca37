import type * as t from 'io-ts';
import { DECODING, ENCODING, execute, rootContext, TESTING } from '../engine/execute.js';
import { Failure } from '../engine/failure.js';
import { type Node, Trait } from '../engine/node.js';
import { EnGardeAssertionError } from '../issues/assertion-error.js';
import { toErrors } from '../issues/errors.js';
import type { Issue } from '../issues/issue.js';
import { issuesOf } from '../issues/to-issues.js';
import { refuseOneWay } from './one-way.js';

/**
 * What `safeDecode` returns. `errors` holds input values, so it is not enumerable.
 *
 * @example
 * const result: SafeDecodeResult<number> = eg.number.safeDecode('x');
 * console.log(result.success ? result.value : result.issues[0].message);
 */
export type SafeDecodeResult<A> =
  | { readonly success: true; readonly value: A }
  | { readonly success: false; readonly issues: Issue[]; readonly errors: t.Errors };

/** Lays out its io-ts errors only when they are read, since most callers want the issues. */
class Unsuccessful {
  declare readonly success: false;
  declare readonly issues: Issue[];
  readonly #node: Node;
  readonly #value: unknown;
  readonly #failure: Failure;

  constructor(node: Node, value: unknown, failure: Failure) {
    this.success = false;
    this.issues = issuesOf(failure.faults);
    this.#node = node;
    this.#value = value;
    this.#failure = failure;
  }

  get errors(): t.Errors {
    return errorsOf(this.#node, this.#value, this.#failure);
  }
}

function errorsOf(node: Node, value: unknown, failure: Failure, context?: t.Context): t.Errors {
  return (failure.errors ??= toErrors(failure.faults, context ?? rootContext(node, value)));
}

// In these, the comparisons spare valid input a walk up its prototype chain.

/** What `safeDecode` makes of the result of a run. */
export function safely(node: Node, value: unknown, result: unknown): SafeDecodeResult<any> {
  return result !== value && result instanceof Failure
    ? new Unsuccessful(node, value, result)
    : { success: true, value: result };
}

/** What `assertDecode` makes of the result of a run. */
export function orThrow(node: Node, value: unknown, result: unknown): any {
  if (result === value || !(result instanceof Failure)) return result;
  throw new EnGardeAssertionError(errorsOf(node, value, result));
}

export function validate(node: Node, value: unknown, context?: t.Context): t.Validation<any> {
  const result = execute(value, node, DECODING, context);
  return result !== value && result instanceof Failure
    ? { _tag: 'Left', left: errorsOf(node, value, result, context) }
    : { _tag: 'Right', right: result };
}

export function is(node: Node, value: unknown): boolean {
  if (node.traits & (Trait.OneWay | Trait.Recurses)) refuseOneWay(node, 'is');
  const result = execute(value, node, TESTING);
  return result === value || !(result instanceof Failure);
}

export function encode(node: Node, value: unknown): any {
  refuseOneWay(node, 'encode');
  return orThrow(node, value, execute(value, node, ENCODING));
}
