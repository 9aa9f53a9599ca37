import { skipSpace } from './characters.js';
import { errorAt, type JsonSyntaxError } from './syntax-error.js';

/** What the grammar wanted next, as a message words it. */
export const enum Wanted {
  Value = 'a value',
  Key = 'a key in double quotes',
  Colon = 'a colon after the key',
  NextItem = 'a comma or the end of the array',
  NextEntry = 'a comma or the end of the object',
  End = 'the end of the text',
}

export function cutOff(text: string, inside = ''): JsonSyntaxError {
  return errorAt(text, text.length, 'truncated', `The JSON is cut off${inside}`);
}

export function tooDeep(text: string, at: number, maxDepth: number): JsonSyntaxError {
  return errorAt(text, at, 'too_deep', `The JSON is nested too deeply (maxDepth is ${maxDepth})`);
}

const HABITS: readonly (readonly [RegExp, string])[] = [
  [/^(\/[/*]|#)/, 'JSON does not allow comments'],
  [/^```/, 'The JSON is inside a Markdown code fence'],
  [/^['`]/, 'JSON needs double quotes, not single quotes'],
  [/^[‘’“”„«»]/, 'JSON needs straight double quotes, not typographic ones'],
  [/^[\s\p{Cc}\p{Cf}]/u, 'JSON does not allow this invisible character between values'],
];

const VALUE_HABITS: readonly (readonly [RegExp, string])[] = [
  [/^([+-]?Infinity|NaN|undefined)\b/, 'JSON has no NaN, Infinity or undefined'],
  [/^(true|false|null|none)\b/i, 'JSON spells its keywords true, false and null'],
  [/^[+.]\d/, 'A JSON number starts with a digit or a minus sign'],
];

/** Names the likely cause of finding something other than what was wanted. */
export function unexpected(text: string, at: number, wanted: Wanted): JsonSyntaxError {
  const isFirst = at === skipSpace(text, 0);
  if (at === text.length) {
    return isFirst ? errorAt(text, at, 'empty', 'The input is empty') : cutOff(text);
  }
  const next = text.slice(at, at + 12);
  if (isFirst && /^<[!?a-z]/i.test(next)) {
    return errorAt(text, at, 'html', 'The text is HTML or XML, not JSON');
  }
  if (wanted === Wanted.Value && ['true', 'false', 'null'].some((word) => word.startsWith(next))) {
    return cutOff(text);
  }
  if (wanted === Wanted.End && /^([[{"]|-?\d|(true|false|null)\b)/.test(next)) {
    const cause = 'The text holds several documents in a row; parse each one by itself';
    return errorAt(text, at, 'multiple_documents', cause);
  }
  const habits = wanted === Wanted.Value ? [...HABITS, ...VALUE_HABITS] : HABITS;
  const habit = habits.find(([pattern]) => pattern.test(next))?.[1];
  const otherwise = isFirst ? 'The text is not JSON' : `The JSON is malformed: expected ${wanted}`;
  return errorAt(text, at, 'malformed', habit ?? otherwise);
}
