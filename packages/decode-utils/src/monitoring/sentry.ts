import { reportFields } from 'util-en-garde';
import { requireFunction } from '../arguments.js';
import type { ResponseDecodeError } from '../errors/response-decode-error.js';
import { type FailureHandler, kindOf } from './handlers.js';

const LISTED_ISSUES = 50;

interface CaptureContext {
  fingerprint: string[];
  tags: Record<string, string>;
  extra: Record<string, unknown>;
}

/**
 * A failure handler that sends events to Sentry. They group by the kind of
 * failure, not by the URL, and hold no value from the body.
 *
 * @example
 * import * as Sentry from '@sentry/node';
 * onDecodeFailure(sentryReporter(Sentry));
 */
export function sentryReporter(sentry: {
  captureException: (error: unknown, context: CaptureContext) => unknown;
}): FailureHandler {
  requireFunction("Sentry's captureException", sentry?.captureException);
  return (error) => {
    const { name, status, url, line } = error;
    return sentry.captureException(error, {
      fingerprint: ['decode-utils', name, kindOf(error)],
      tags: { 'decode.kind': kindOf(error), 'decode.status': String(status) },
      extra: {
        url,
        ...(line !== undefined && { line }),
        ...(error.name === 'ResponseDecodeError' && { issues: listIssues(error) }),
      },
    });
  };
}

/** As strings, because Sentry turns objects at this depth into `[Object]`. */
function listIssues(error: ResponseDecodeError): string[] {
  const issues = Object.entries(reportFields(error)).flatMap(([path, messages]) =>
    messages.map((message) => (path === '' ? message : `${path}: ${message}`)),
  );
  const unlisted = issues.splice(LISTED_ISSUES).length;
  return unlisted > 0 ? [...issues, `… and ${unlisted} more`] : issues;
}
