import type { Test } from './rule.js';

// The state is shared, so that it carries through a user's predicate into the guards that it calls.
let running = 0;
let depth = 0;

/**
 * Why the whole check gave up, worded for the end of a message. Trying on
 * after that would take exponential time on a cycle.
 */
export let gaveUp = '';

/** Runs a test, `levels` of recursion further down, and never throws. */
export function run(test: Test, value: unknown, levels = 0): boolean {
  if (!running++) gaveUp = '';
  if ((depth += levels) > 1000) gaveUp = ' (too deep)';
  let passes = false;
  try {
    passes = !gaveUp && test(value);
  } catch {
    gaveUp ||= ' (check threw)';
  }
  depth -= levels;
  running--;
  return !gaveUp && passes;
}
