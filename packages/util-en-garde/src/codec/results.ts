import type * as t from 'io-ts';
import { execute, rootContext } from '../engine/entry.js';
import { Failure } from '../engine/failure.js';
import type { Node } from '../engine/node.js';
import { Direction } from '../engine/run.js';
import { EnGardeAssertionError } from '../issues/assertion-error.js';
import { toErrors } from '../issues/errors.js';
import type { Issue } from '../issues/issue.js';
import { issuesOf } from '../issues/to-issues.js';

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
  #errors: t.Errors | Failure;

  constructor(node: Node, value: unknown, failure: Failure) {
    this.success = false;
    this.issues = issuesOf(failure.faults);
    this.#node = node;
    this.#value = value;
    this.#errors = failure;
  }

  get errors(): t.Errors {
    if (this.#errors instanceof Failure)
      this.#errors = errorsOf(this.#node, this.#value, this.#errors);
    return this.#errors;
  }
}

function errorsOf(node: Node, value: unknown, failure: Failure, context?: t.Context): t.Errors {
  return toErrors(failure.faults, context ?? rootContext(node, value));
}

// In these, the comparisons spare valid input a walk up its prototype chain. What is not on the
// way of valid input is in other functions, so that V8 inlines these into the caller.

function isScreened({ screen }: Node, value: unknown): boolean {
  return screen !== undefined && screen(value);
}

export function validate(node: Node, value: unknown, context?: t.Context): t.Validation<any> {
  const result = isScreened(node, value) ? value : execute(node, Direction.Decode, value, context);
  return result !== value && result instanceof Failure
    ? { _tag: 'Left', left: errorsOf(node, value, result, context) }
    : { _tag: 'Right', right: result };
}

export function safeDecode(node: Node, value: unknown): SafeDecodeResult<any> {
  const result = isScreened(node, value) ? value : execute(node, Direction.Decode, value);
  return result !== value && result instanceof Failure
    ? new Unsuccessful(node, value, result)
    : { success: true, value: result };
}

export function assertDecode(node: Node, value: unknown): any {
  return isScreened(node, value) ? value : runOrThrow(node, Direction.Decode, value);
}

export function runOrThrow(node: Node, direction: Direction, value: unknown): any {
  const result = execute(node, direction, value);
  if (result === value || !(result instanceof Failure)) return result;
  throw new EnGardeAssertionError(errorsOf(node, value, result));
}

export function is(node: Node, value: unknown): boolean {
  if (isScreened(node, value)) return true;
  const result = execute(node, Direction.Is, value, undefined, 0);
  return result === value || !(result instanceof Failure);
}
