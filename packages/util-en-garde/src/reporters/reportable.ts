import type * as t from 'io-ts';
import type { Issue } from '../issues/issue.js';
import { kindName } from '../issues/text.js';
import { toIssues } from '../issues/to-issues.js';

/**
 * What a reporter takes besides a list of issues: the errors of any io-ts type, or anything
 * that has them as `errors`, such as a failed `safeDecode` or an `EnGardeAssertionError`.
 *
 * @example
 * const warn = (failure: Reportable) => console.warn(reportPaths(failure).join('\n'));
 */
export type Reportable =
  | readonly t.ValidationError[]
  | { readonly errors: readonly t.ValidationError[] };

/** It asks only for what survives JSON. */
function isIssue(candidate: unknown): boolean {
  const { code, path, expected, received, message } = Object(candidate);
  return (
    [code, expected, received, message].every((field) => typeof field === 'string') &&
    Array.isArray(path) &&
    path.every((key) => typeof key === 'string' || typeof key === 'number')
  );
}

export function isIssueList(failure: unknown): failure is readonly Issue[] {
  return Array.isArray(failure) && failure.every(isIssue);
}

export function errorsOf(failure: Reportable): t.Errors {
  const errors: unknown = Array.isArray(failure) ? failure : Object(failure).errors;
  if (Array.isArray(errors) && errors.every((error) => Array.isArray(error?.context)))
    return errors;
  throw new TypeError(
    `Expected io-ts errors (the left of a decode), a failed safeDecode, an EnGardeAssertionError or a list of issues, received ${kindName(failure)}`,
  );
}

export function issuesIn(failure: Reportable | readonly Issue[]): readonly Issue[] {
  return isIssueList(failure) ? failure : toIssues(errorsOf(failure));
}
