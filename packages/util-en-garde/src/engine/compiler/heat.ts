import type { Node } from '../node.js';
import { engine } from '../runners.js';
import { compileRoot } from './index.js';

/** Asking is itself reported under a Content Security Policy, so only the compiler's entries ask. */
export function canGenerateCode(): boolean {
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- the question is whether this throws
    return new Function('return true')();
  } catch {
    return false;
  }
}

/** Where code generation turns out to be forbidden, nothing is watched any more. */
export function compileNow(node: Node): void {
  if (canGenerateCode()) compileRoot(node, false);
  else engine.watch = undefined;
}

// Compiling pays for itself after about 200 calls, or 20,000 items.
const ITEMS_OF_A_CALL = 100;
const HOT = 20_000;

export function compileWhenHot(node: Node, items = ITEMS_OF_A_CALL): void {
  node.heat = Math.min(node.heat + items, HOT);
  if (node.heat === HOT) compileNow(node);
}
