import type { Issue } from '../issues/issue.js';
import { shorten } from '../issues/text.js';
import { LONGEST_MESSAGE } from './limits.js';

/**
 * The options of `reportStructure` and `reportFields`.
 *
 * @example
 * const french: ReportOptions = {
 *   message: (issue) => (issue.code === 'missing' ? 'Ce champ est obligatoire.' : undefined),
 * };
 */
export interface ReportOptions {
  /** Words an issue. Where it returns `undefined`, the report keeps its own message. */
  readonly message?: ((issue: Issue) => string | undefined) | undefined;
}

/** It is not escaped: these reports are data, and a translation may need its direction marks. */
export function messageFor(issue: Issue, fallback: string, options?: ReportOptions): string {
  return shorten(options?.message?.(issue) ?? fallback, LONGEST_MESSAGE);
}
