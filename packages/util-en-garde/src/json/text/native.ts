import { checkGrammar, findSyntaxError } from './grammar.js';
import { nestsBeyond } from './nesting.js';
import type { Outline } from './outline.js';

/** `JSON.parse`, with a nesting limit, and our errors in place of the engine's, which quote the input. */
export function parseNatively(text: string, maxDepth: number, outline?: Outline): unknown {
  // The grammar names the first fault, which may come before the nesting.
  if (nestsBeyond(text, maxDepth, outline)) checkGrammar(text, maxDepth);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw findSyntaxError(text, maxDepth) ?? error;
  }
}
