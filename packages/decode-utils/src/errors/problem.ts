/**
 * The problem details of RFC 9457. A member of the wrong type is left out, as the RFC asks.
 *
 * @example
 * const explain = (problem?: ProblemDetails) => problem?.detail ?? problem?.title;
 */
export interface ProblemDetails {
  readonly type?: string;
  readonly title?: string;
  readonly status?: number;
  readonly detail?: string;
  readonly instance?: string;
  readonly [extension: string]: unknown;
}

export function problemOf(body: unknown, contentType = ''): ProblemDetails | undefined {
  if (typeof body !== 'object' || body === null || Array.isArray(body)) return undefined;
  const problem: Record<string, unknown> = { ...body };
  for (const member of ['type', 'title', 'status', 'detail', 'instance']) {
    const type = member === 'status' ? 'number' : 'string';
    if (typeof problem[member] !== type) delete problem[member];
  }
  // Many servers send problem details as plain application/json.
  const isProblem =
    /^\s*application\/problem\+json/i.test(contentType) ||
    ('title' in problem && ('type' in problem || 'status' in problem));
  return isProblem ? problem : undefined;
}
