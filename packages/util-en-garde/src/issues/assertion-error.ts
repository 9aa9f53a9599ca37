import type * as t from 'io-ts';
import { toFaults } from './errors.js';
import { expectedOf } from './expected.js';
import { fingerprintOf } from './fingerprint.js';
import type { Issue } from './issue.js';
import { formatPath, printable } from './text.js';
import { issuesOf } from './to-issues.js';

const BRAND = Symbol.for('util-en-garde.error');
const LISTED_ISSUES = 10;

/**
 * What `assertDecode` throws. Its message, its JSON and its `console.log` show
 * paths, expectations and kinds, and no input value.
 *
 * @example
 * try {
 *   eg.object({ zip: eg.number }, 'Address').assertDecode({ zip: 'x' });
 * } catch (error) {
 *   if (error instanceof EnGardeAssertionError) console.log(error.message);
 *   // Address has 1 issue
 *   //   zip: expected number, received string
 * }
 */
export class EnGardeAssertionError extends Error {
  /** The io-ts errors. They hold input values, so they are not enumerable. */
  declare errors: t.Errors;
  /** One issue for each mistake. */
  declare readonly issues: Issue[];
  /** The same for the same kind of failure, whatever the values, array indices or record keys. */
  declare readonly fingerprint: string;

  constructor(errors: t.Errors) {
    const faults = toFaults(errors);
    const issues = issuesOf(faults);
    const root = errors[0]?.context[0]?.type;
    const title = root ? expectedOf(root) : 'The value';
    super(formatIssues(title, issues));
    // Node prints an error's `errors` even when it is not enumerable, unless it is an own accessor.
    Object.defineProperty(this, 'errors', {
      get: () => errors,
      set(next) {
        errors = next;
      },
      configurable: true,
    });
    this.issues = issues;
    this.fingerprint = fingerprintOf(title, faults);
  }

  static {
    Object.defineProperties(this.prototype, {
      name: { value: 'EnGardeAssertionError', writable: true, configurable: true },
      [BRAND]: { value: true },
    });
  }
}

/** The message of an error: a title, then the first few issues, one a line. */
export function formatIssues(title: string, issues: readonly Issue[]): string {
  const isCut = issues.at(-1)?.code === 'too_many_issues';
  const count = issues.length - Number(isCut);
  const lines = issues.slice(0, Math.min(count, LISTED_ISSUES)).map(formatIssue);
  if (count > LISTED_ISSUES) lines.push(`… and ${count - LISTED_ISSUES} more`);
  if (isCut) lines.push(issues[count].message);
  const amount = `${isCut ? 'more than ' : ''}${count} issue${count === 1 ? '' : 's'}`;
  return [`${title} has ${amount}`, ...lines].join('\n  ');
}

function formatIssue({ path, message, line, column }: Issue): string {
  const place = path.length > 0 ? `${printable(formatPath(path), 160)}: ` : '';
  const position = line === undefined ? '' : ` (line ${line}, column ${column})`;
  return place + printable(message, 240) + position;
}

/**
 * Whether a value is an `EnGardeAssertionError`. Unlike `instanceof`, it also
 * knows the errors of another copy of this package.
 *
 * @example
 * const issuesOf = (error: unknown) => (isEnGardeError(error) ? error.issues : []);
 */
export function isEnGardeError(value: unknown): value is EnGardeAssertionError {
  return typeof value === 'object' && value !== null && BRAND in value;
}
