import { customMessageOf } from '../issues/found-issue.js';
import type { Issue, Path } from '../issues/issue.js';
import { formatPath, shorten } from '../issues/text.js';
import { groupBy } from './group.js';
import { DEEPEST_LEVEL, LONGEST_KEY } from './limits.js';
import { messageFor, type ReportOptions } from './messages.js';
import { issuesIn, type Reportable } from './reportable.js';

/**
 * What `reportStructure` returns: a message, or a report for each wrong key or index.
 *
 * @example
 * const report: StructureReport = { tags: { 1: 'Expecting "string".' } };
 */
export type StructureReport = string | { [key: string]: StructureReport };

interface Entry {
  readonly keys: readonly string[];
  readonly message: string;
}

/**
 * Messages laid out as the data is, for the body of a 400 response, or one string
 * when the root is wrong. It shows no input value. Where a value has both wrong
 * children and a message of its own, that message is under the key `''`.
 *
 * @example
 * const result = eg.object({ nested: eg.object({ id: eg.string }) }).safeDecode({ nested: {} });
 * if (!result.success) reportStructure(result); // { nested: { id: 'Expecting "string".' } }
 */
export function reportStructure(
  failure: Reportable | readonly Issue[],
  options?: ReportOptions,
): StructureReport {
  const entries = issuesIn(failure).map((issue) => ({
    keys: keysOf(issue.path),
    message: messageFor(issue, customMessageOf(issue) ?? expecting(issue.expected), options),
  }));
  return entries.length > 0 ? nest(entries, 0) : {};
}

function expecting(expected: string): string {
  // Quotes around a literal would double its own, or pass a number off as a string.
  const isLiteral = /^(one of |"|(-?[\d.]+|true|false)$)/.test(expected);
  return isLiteral ? `Expecting ${expected}.` : `Expecting "${expected}".`;
}

function keysOf(path: Path): string[] {
  const keys = path.slice(0, DEEPEST_LEVEL).map((key) => shorten(String(key), LONGEST_KEY));
  return path.length > DEEPEST_LEVEL ? [...keys, formatPath(path.slice(DEEPEST_LEVEL))] : keys;
}

// An array is mirrored as an object, since JSON would fill its valid places with nulls.
function nest(entries: readonly Entry[], level: number): StructureReport {
  if (entries.every(({ keys }) => keys.length <= level)) {
    return [...new Set(entries.map(({ message }) => message))].join('; ');
  }
  const children = groupBy(entries, ({ keys }) => keys[level] ?? '');
  return Object.fromEntries(children.map(([key, group]) => [key, nest(group, level + 1)]));
}
