import { areNumbers } from '../../engine/properties.js';
import { Cursor } from './cursor.js';
import { findSyntaxError } from './grammar.js';

const LONG_TEXT = 250_000;
const PREVIEW = 8000;

/** `JSON.parse`, with our errors in place of the engine's, which quote the input. */
export function parseNatively(text: string, maxDepth: number): unknown {
  // Megabytes of brackets are refused before the engine builds them all.
  if (text.length > LONG_TEXT) {
    const early = findSyntaxError(text.slice(0, PREVIEW), maxDepth);
    if (early?.reason === 'too_deep') throw early;
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw findSyntaxError(text, maxDepth) ?? error;
  }
}

// Past this depth the text is asked, which takes longer and needs no stack.
const DEEPEST_WALK = 500;

/** Refuses a parsed text that is nested too deeply. */
export function checkNesting(text: string, value: unknown, maxDepth: number): void {
  if (text.length <= 2 * maxDepth || typeof value !== 'object' || value === null) return;
  if (!fitsIn(value, Math.min(maxDepth, DEEPEST_WALK))) new Cursor(text, maxDepth).passValue();
}

// The tests stand before the calls, which spares every scalar a call.
function fitsIn(container: any, levels: number): boolean {
  if (levels < 1) return false;
  if (Array.isArray(container)) {
    // Unlike `[0]` and the loop below, `at` leaves the numbers unboxed.
    if (typeof container.at(0) === 'number' && areNumbers(container)) return true;
    for (let index = 0; index < container.length; index++) {
      const item: unknown = container[index];
      if (typeof item === 'object' && item !== null && !fitsIn(item, levels - 1)) return false;
    }
  } else {
    for (const key in container) {
      const item: unknown = container[key];
      if (typeof item === 'object' && item !== null && !fitsIn(item, levels - 1)) return false;
    }
  }
  return true;
}
