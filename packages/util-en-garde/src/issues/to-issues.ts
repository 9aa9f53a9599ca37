import type * as t from 'io-ts';
import { toFaults } from './errors.js';
import { type Fault, Role } from './fault.js';
import type { Issue, IssueFields, Path } from './issue.js';
import { kindName } from './text.js';

// Private fields keep the value out of logs at a fraction of the cost of `defineProperty`.
class FoundIssue implements IssueFields {
  declare readonly code: string;
  declare readonly path: Path;
  declare readonly expected: string;
  declare readonly received: string;
  declare readonly message: string;
  declare readonly details?: unknown;
  readonly #fault: Fault;

  constructor(fault: Fault) {
    this.#fault = fault;
    this.code = fault.code;
    this.path = pathOf(fault);
    this.expected = fault.expected;
    this.received = kindName(fault.value);
    this.message = fault.message ?? defaultMessage(fault, this.received);
    if (fault.details !== undefined) this.details = fault.details;
    if (fault.position) Object.assign(this, fault.position);
  }

  get value(): unknown {
    return this.#fault.value;
  }

  get codec(): Fault['codec'] {
    return this.#fault.codec;
  }
}

function pathOf({ steps, depth }: Fault): Path {
  // oxlint-disable-next-line unicorn/no-new-array -- the exact size saves a reallocation
  const path = new Array<string | number>(depth);
  for (let index = 0; depth > 0; index++) {
    if (steps[index].role < Role.Member) path[--depth] = steps[index].key;
  }
  return path;
}

function defaultMessage({ code, expected }: Fault, received: string): string {
  if (code === 'missing') return `missing, expected ${expected}`;
  const message = `expected ${expected}, received ${received}`;
  if (received === 'Promise') return `${message} (is an await missing?)`;
  return received === 'Response' ? `${message} (is a .json() missing?)` : message;
}

export function toIssue(fault: Fault): Issue {
  return new FoundIssue(fault) as Issue;
}

/** Drops the repeats that arise when several parts of an intersection see one mistake. */
export function distinct(faults: readonly Fault[]): readonly Fault[] {
  if (faults.length < 2 || !faults.some(isInPart)) return faults;
  const seen = new Set<string>();
  return faults.filter((fault) => {
    const isWrongKind = ['type', 'literal', 'union', 'missing'].includes(fault.code);
    const key = JSON.stringify([pathOf(fault), isWrongKind || [fault.code, fault.message]]);
    return !isInPart(fault) || (!seen.has(key) && seen.add(key));
  });
}

function isInPart({ steps }: Fault): boolean {
  for (let index = 0; index < steps.length; index++)
    if (steps[index].role === Role.Part) return true;
  return false;
}

export function issuesOf(faults: readonly Fault[]): Issue[] {
  return distinct(faults).map(toIssue);
}

/**
 * Turns the errors of any io-ts type into issues, one for each mistake, with
 * the data's own paths.
 *
 * @example
 * const result = t.type({ age: t.number }).decode({});
 * if (isLeft(result)) toIssues(result.left); // [{ code: 'missing', path: ['age'], … }]
 */
export function toIssues(errors: t.Errors): Issue[] {
  return issuesOf(toFaults(errors));
}
