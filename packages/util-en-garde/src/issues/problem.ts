import type { DetailsOf, IssueDetails, Path } from './issue.js';

export interface ProblemFields {
  /** What is wrong, for a person. Keep input values out of it: it goes to logs. */
  readonly message?: string | undefined;
  /** Where the problem is, counted from the checked value. */
  readonly path?: Path | undefined;
}

type DeclaredProblem = {
  [Code in keyof IssueDetails]: ProblemFields & { readonly code: Code } & DetailsOf<Code>;
}[keyof IssueDetails];

type UndeclaredProblem<Code> = Code extends keyof IssueDetails
  ? never
  : ProblemFields & { readonly code: Code; readonly details?: unknown };

/**
 * What a check returns when it finds something wrong. A code that is declared
 * in `IssueDetails` must come with its details.
 *
 * @example
 * const mismatch: Problem = { code: 'custom', message: 'must match', path: ['confirm'] };
 */
export type Problem<Code extends string = never> = DeclaredProblem | UndeclaredProblem<Code>;

/**
 * A rule for `codec.check`. It takes the decoded value and returns nothing,
 * one problem or a list. `Code` names any codes not declared in `IssueDetails`.
 *
 * @example
 * const even: Check<number, 'odd'> = (n) => (n % 2 === 0 ? undefined : { code: 'odd' });
 * const Even = eg.int.check(even);
 */
export type Check<A, Code extends string = never> = (
  value: A,
) => Problem<Code> | readonly Problem<Code>[] | undefined | void;
