import { formatPath, printable } from '../issues/text.js';
import { LONGEST_MESSAGE } from './limits.js';
import { preview } from './preview.js';
import { type Finding, findingsOf, type Reportable } from './reportable.js';

/**
 * One line for each issue, for a developer. The lines show input values, shortened.
 *
 * @example
 * const result = eg.array(eg.object({ foo: eg.number })).safeDecode([{ foo: 1 }, { foo: {} }]);
 * if (!result.success) reportPaths(result); // ['Expecting number at [1].foo but instead got: {}']
 */
export function reportPaths(failure: Reportable): string[] {
  return findingsOf(failure).map(toLine);
}

function toLine({ issue, custom }: Finding): string {
  if (issue.code === 'too_many_issues') return `… ${printable(issue.message, LONGEST_MESSAGE)}`;
  const place = issue.path.length > 0 ? ` at ${formatPath(issue.path)}` : '';
  const reason = custom ? ` (${printable(custom, LONGEST_MESSAGE)})` : '';
  return `Expecting ${issue.expected}${place} but instead got: ${preview(issue.value)}${reason}`;
}
