import type * as t from 'io-ts';
import { distinct } from './distinct.js';
import { toFaults } from './errors.js';
import type { Fault } from './fault.js';
import { toIssue } from './found-issue.js';
import type { Issue } from './issue.js';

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
