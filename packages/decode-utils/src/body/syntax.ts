import { isEnGardeError, type t } from 'util-en-garde';
import { JsonSyntaxError, parseJson, type ParseJsonOptions } from 'util-en-garde/json';
import { BodyError } from '../errors/body-error.js';
import { relocate } from '../errors/origin.js';
import type { Origin } from '../replies/types.js';

const refusedByOptions = /* @__PURE__ */ new WeakSet<BodyError>();

/** Whether a text broke only a `json` option, such as `strict`, and no rule of JSON's own. */
export function isRefusedByOptions(error: BodyError): boolean {
  return refusedByOptions.has(error);
}

/** The error for a text that the JSON reader refuses, if it does. */
export function findSyntaxError(
  codec: t.Any,
  text: string,
  origin: Origin,
  json: ParseJsonOptions | undefined,
): BodyError | undefined {
  try {
    parseJson(codec, text, json);
  } catch (error) {
    return explainRefusal(error, origin);
  }
  return undefined;
}

/** Takes what `parseJson` threw. The wrong shape is no fault of the text. */
export function explainRefusal(error: unknown, origin: Origin): BodyError | undefined {
  if (!(error instanceof JsonSyntaxError)) {
    if (isEnGardeError(error)) return undefined;
    throw error;
  }
  const explained = toBodyError(error, origin);
  if (breaksOption(error)) refusedByOptions.add(explained);
  return explained;
}

function breaksOption({ reason }: JsonSyntaxError): boolean {
  return !['html', 'truncated', 'empty', 'encoding', 'malformed', 'multiple_documents'].includes(
    reason,
  );
}

function toBodyError(error: JsonSyntaxError, origin: Origin): BodyError {
  const isUnfinished = error.reason === 'truncated';
  if (isUnfinished && origin.isWhole) {
    return new BodyError(origin, 'not_json', `ends before its JSON does${origin.advice ?? ''}`);
  }
  const reason = isUnfinished ? 'cut_off' : 'not_json';
  const what = describe(error, origin.redirected ? ', after a redirect' : '');
  if (!origin.locate) return new BodyError(origin, reason, what, error);
  const located = relocate(what, origin);
  return new BodyError(origin, reason, located.replace(`(line ${origin.line}, `, '('));
}

function describe(error: JsonSyntaxError, redirect: string): string {
  const { reason, message, line, column } = error;
  if (breaksOption(error)) return `is JSON that the json options refuse: ${message}`;
  if (reason === 'html') return `is HTML, not JSON${redirect}`;
  if (reason !== 'truncated') return `is not JSON${redirect}: ${message}`;
  return `was cut off before the end of its JSON${redirect} (line ${line}, column ${column})`;
}
