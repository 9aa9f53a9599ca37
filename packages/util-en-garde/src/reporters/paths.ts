import { customMessageOf } from '../issues/found-issue.js';
import type { Issue } from '../issues/issue.js';
import { formatPath, printable } from '../issues/text.js';
import { LONGEST_MESSAGE } from './limits.js';
import { previewOf } from './preview.js';
import { issuesIn, type Reportable } from './reportable.js';

/**
 * One line for each issue, for a developer. The lines show input values, shortened.
 *
 * @example
 * const result = eg.array(eg.object({ foo: eg.number })).safeDecode([{ foo: 1 }, { foo: {} }]);
 * if (!result.success) reportPaths(result); // ['Expecting number at [1].foo but instead got: {}']
 */
export function reportPaths(failure: Reportable | readonly Issue[]): string[] {
  return issuesIn(failure).map(toLine);
}

function toLine(issue: Issue): string {
  if (issue.code === 'too_many_issues') return `… ${printable(issue.message, LONGEST_MESSAGE)}`;
  const place = issue.path.length > 0 ? ` at ${formatPath(issue.path)}` : '';
  const custom = customMessageOf(issue);
  const reason = custom ? ` (${printable(custom, LONGEST_MESSAGE)})` : '';
  const expected = printable(issue.expected, LONGEST_MESSAGE);
  return `Expecting ${expected}${place} but instead got: ${previewOf(issue)}${reason}`;
}
