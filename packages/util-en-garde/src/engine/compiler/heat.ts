import { reachable } from '../facts.js';
import type { Node } from '../node.js';
import { fieldsIn } from '../rules/lookup.js';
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

// Compiling a small codec pays for itself after about 200 calls, or 20,000 items.
const ITEMS_OF_A_CALL = 100;
const HOT = 20_000;
// New code is slower than the interpreter until V8 has optimised it, and more code takes longer.
const HEAT_FOR_A_FIELD = 12 * ITEMS_OF_A_CALL;

const sizes = new WeakMap<Node, number>();

export function compileWhenHot(node: Node, items = ITEMS_OF_A_CALL): void {
  if ((node.heat += items) < HOT) return;
  if (!sizes.has(node)) sizes.set(node, fieldsIn([...reachable(node).nodes]).length);
  if (node.heat >= HEAT_FOR_A_FIELD * sizes.get(node)!) compileNow(node);
}
