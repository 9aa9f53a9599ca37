import { type t, toIssues } from 'util-en-garde';

// V8 quotes a few characters around the fault, and a schema that parses a string may pass that on.
const JSON_PARSE_EXCERPT = /Unexpected token .* is not valid JSON/s;

/**
 * Takes the refused value out of messages that other code wrote. ArkType 2's unions quote it, and
 * so does many a `t.failure(value, context, message)`.
 */
export function redact(errors: t.Errors): t.Errors {
  return errors.map((error) => {
    const { value, context, message } = error;
    if (message === undefined) return error;
    const text = message.replace(JSON_PARSE_EXCERPT, 'not valid JSON');
    const redacted = spellingsIn(text, value).reduce(blankOut, text);
    // The built-in messages quote limits and literals, which a value may happen to equal.
    if (redacted === message || toIssues([error])[0]?.code !== 'custom') return error;
    return { value, context, message: redacted };
  });
}

/** The strings and numbers inside `value` that occur in `message`, longest first. */
function spellingsIn(message: string, value: unknown): string[] {
  const found = new Set<string>();
  // A Set visits what is added on the way, and each thing once, so depth and cycles do no harm.
  const parts = new Set([value]);
  for (const part of parts) {
    if (typeof part === 'object' && part !== null) {
      for (const inner of Object.values(part)) parts.add(inner);
    } else if (typeof part === 'string' || typeof part === 'number' || typeof part === 'bigint') {
      const text = String(part).trim();
      if (text === '' || text.length > message.length) continue;
      for (const spelling of [text, JSON.stringify(text).slice(1, -1)]) {
        if (message.includes(spelling)) found.add(spelling);
      }
    }
  }
  return [...found].sort((a, b) => b.length - a.length);
}

/** Leaves alone what is only part of a word, or the value "a" would ruin every message. */
function blankOut(message: string, spelling: string): string {
  const joins = (left = '', right = ''): boolean => /^[a-z\d]{2}$/i.test(left + right);
  return message.replaceAll(spelling, (_, at: number) =>
    joins(message[at - 1], spelling[0]) || joins(spelling.at(-1), message[at + spelling.length])
      ? spelling
      : '…',
  );
}
