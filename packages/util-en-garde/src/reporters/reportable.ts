import type * as t from 'io-ts';
import { toFaults } from '../issues/errors.js';
import type { Issue } from '../issues/issue.js';
import { kindName } from '../issues/text.js';
import { distinct } from '../issues/distinct.js';
import { toIssue } from '../issues/found-issue.js';

/**
 * What a reporter takes: the errors of any io-ts type, or anything that has them
 * as `errors`, such as a failed `safeDecode` or an `EnGardeAssertionError`.
 *
 * @example
 * const warn = (failure: Reportable) => console.warn(reportPaths(failure).join('\n'));
 */
export type Reportable =
  | readonly t.ValidationError[]
  | { readonly errors: readonly t.ValidationError[] };

export function errorsOf(failure: Reportable): readonly t.ValidationError[] {
  const errors: unknown = Array.isArray(failure) ? failure : Object(failure).errors;
  if (Array.isArray(errors) && errors.every((error) => Array.isArray(error?.context)))
    return errors;
  throw new TypeError(
    `Expected io-ts errors (the left of a decode), a failed safeDecode or an EnGardeAssertionError, received ${kindName(failure)}`,
  );
}

export interface Finding {
  readonly issue: Issue;
  /** The issue's message, when it says more than what was expected and what came. */
  readonly custom: string | undefined;
}

export function findingsOf(failure: Reportable): Finding[] {
  return distinct(toFaults(errorsOf(failure))).map((fault) => ({
    issue: toIssue(fault),
    custom: fault.message,
  }));
}
