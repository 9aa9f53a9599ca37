import { tooDeep, unexpected, Wanted } from './causes.js';
import { Char, skipSpace } from './characters.js';
import { errorAt, JsonSyntaxError } from './syntax-error.js';
import { checkString, checkUnquoted } from './tokens.js';

/** Hears of each token, by its offsets, once it is known to be well formed. */
export interface Listener {
  /** `depth` counts the containers around the key, its own object included. */
  key(start: number, end: number, depth: number, isFirst: boolean): void;
  scalar(start: number, end: number): void;
}

/**
 * Throws a `JsonSyntaxError` at the first place where a text breaks RFC 8259 or the
 * nesting limit. It builds no value, and keeps its own stack, so any depth is safe.
 */
export function checkGrammar(text: string, maxDepth: number, listener?: Listener): void {
  const closers: Char[] = [];

  /** Checks what comes before a container's value, and returns the offset of that value. */
  const checkLead = (at: number, closer: Char, isFirst: boolean): number => {
    if (closer === Char.CloseBracket) return at;
    if (text.charCodeAt(at) !== Char.Quote) throw unexpected(text, at, Wanted.Key);
    const end = checkString(text, at);
    listener?.key(at, end, closers.length, isFirst);
    const colon = skipSpace(text, end);
    if (text.charCodeAt(colon) !== Char.Colon) throw unexpected(text, colon, Wanted.Colon);
    return skipSpace(text, colon + 1);
  };

  let at = skipSpace(text, 0);
  for (;;) {
    const code = text.charCodeAt(at);
    if (code === Char.OpenBrace || code === Char.OpenBracket) {
      const closer = code === Char.OpenBrace ? Char.CloseBrace : Char.CloseBracket;
      if (closers.push(closer) > maxDepth) throw tooDeep(text, at, maxDepth);
      at = skipSpace(text, at + 1);
      if (text.charCodeAt(at) !== closer) {
        at = checkLead(at, closer, true);
        continue;
      }
    } else {
      const end = code === Char.Quote ? checkString(text, at) : checkUnquoted(text, at);
      listener?.scalar(at, end);
      at = skipSpace(text, end);
    }

    while (closers.length > 0 && text.charCodeAt(at) === closers[closers.length - 1]) {
      closers.pop();
      at = skipSpace(text, at + 1);
    }
    if (closers.length === 0) break;
    const closer = closers[closers.length - 1];
    at = checkLead(checkComma(text, at, closer), closer, false);
  }
  if (at < text.length) throw unexpected(text, at, Wanted.End);
}

function checkComma(text: string, at: number, closer: Char): number {
  if (text.charCodeAt(at) !== Char.Comma) {
    throw unexpected(text, at, closer === Char.CloseBrace ? Wanted.NextEntry : Wanted.NextItem);
  }
  const next = skipSpace(text, at + 1);
  if (text.charCodeAt(next) !== closer) return next;
  throw errorAt(text, at, 'malformed', 'JSON does not allow a trailing comma');
}

/** What `checkGrammar` would throw. */
export function findSyntaxError(text: string, maxDepth: number): JsonSyntaxError | undefined {
  try {
    checkGrammar(text, maxDepth);
    return undefined;
  } catch (error) {
    if (error instanceof JsonSyntaxError) return error;
    throw error;
  }
}
