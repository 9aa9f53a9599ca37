import type * as t from 'io-ts';

/**
 * The `details` of each issue code. Add your own codes by declaration merging,
 * and both the check that reports one and the `switch` that reads it are typed.
 *
 * @example
 * declare module 'util-en-garde' {
 *   interface IssueDetails {
 *     no_at_sign: { domainHint: string };
 *   }
 * }
 */
export interface IssueDetails {
  missing: undefined;
  type: undefined;
  literal: { values: readonly unknown[] };
  unknown_key: undefined;
  union: undefined;
  too_deep: { maxDepth: number };
  too_many_issues: { maxIssues: number };
  custom: unknown;
  syntax: undefined;
  min_length: { minLength: number };
  max_length: { maxLength: number };
  min: { min: number | bigint | Date };
  max: { max: number | bigint | Date };
  greater_than: { greaterThan: number | bigint | Date };
  less_than: { lessThan: number | bigint | Date };
  multiple_of: { multipleOf: number | bigint };
  pattern: { pattern: string };
  not_unique: undefined;
  email: { format: 'email' };
  url: { format: 'url' };
  uuid: { format: 'uuid' };
  ipv4: { format: 'ipv4' };
  ipv6: { format: 'ipv6' };
  iso_date: { format: 'iso_date' };
  iso_date_time: { format: 'iso_date_time' };
}

export type Path = readonly (string | number)[];

/** `details` may be left out only where its type admits `undefined`. */
export type DetailsOf<Code extends keyof IssueDetails> = undefined extends IssueDetails[Code]
  ? { readonly details?: IssueDetails[Code] }
  : { readonly details: IssueDetails[Code] };

export interface IssueFields {
  /** Where in the data: strings for keys, numbers for indices. */
  readonly path: Path;
  /** What the codec wanted, such as `string` or `one of "a", "b"`. */
  readonly expected: string;
  /** The kind of value that came, such as `"null"`. Never the value. */
  readonly received: string;
  /** What is wrong, without the path. */
  readonly message: string;
  /** The offending value. Not enumerable, so it stays out of logs. */
  readonly value: unknown;
  /** The codec that refused it. Not enumerable. */
  readonly codec: t.Decoder<any, any>;
  /** The line in the JSON text, from 1, when the value was read from text. */
  readonly line?: number;
  /** The column in the JSON text, from 1, when the value was read from text. */
  readonly column?: number;
}

/**
 * One mistake in the data. It is safe to log: nothing enumerable holds an
 * input value. A `switch` on `code` narrows `details`.
 *
 * @example
 * const result = eg.object({ zip: eg.number }).safeDecode({ zip: 'x' });
 * const issues: Issue[] = result.success ? [] : result.issues;
 * // [{ code: 'type', path: ['zip'], expected: 'number', received: 'string', message: '…' }]
 */
export type Issue = {
  [Code in keyof IssueDetails]: IssueFields & { readonly code: Code } & DetailsOf<Code>;
}[keyof IssueDetails];
