import type { Issue, Path } from '../issues/issue.js';
import { formatKeys, formatPath } from '../issues/text.js';
import { groupBy } from './group.js';
import { DEEPEST_LEVEL, LONGEST_KEY } from './limits.js';
import { messageFor, type ReportOptions } from './messages.js';
import { issuesIn, type Reportable } from './reportable.js';

/**
 * The messages of each field, for a form. A key is a path such as `items[0].price`,
 * or `''` for the form as a whole. It shows no input value.
 *
 * @example
 * const result = eg.object({ tags: eg.array(eg.string) }).safeDecode({ tags: [1] });
 * if (!result.success) reportFields(result); // { 'tags[0]': ['expected string, received number'] }
 */
export function reportFields(
  failure: Reportable | readonly Issue[],
  options?: ReportOptions,
): Record<string, string[]> {
  const fields = groupBy(issuesIn(failure), ({ path }) => fieldName(path));
  return Object.fromEntries(
    fields.map(([name, issues]) => {
      const messages = issues.map((issue) => messageFor(issue, issue.message, options));
      return [name, [...new Set(messages)]];
    }),
  );
}

function fieldName(path: Path): string {
  return path.length > DEEPEST_LEVEL ? formatPath(path) : formatKeys(path, LONGEST_KEY);
}
