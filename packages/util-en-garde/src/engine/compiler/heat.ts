import type { Node } from '../node.js';
import { state } from '../state.js';
import { activate, addScreen } from './index.js';

/** Asking is itself reported under a Content Security Policy, so only the compiler's entries ask. */
export function canGenerateCode(): boolean {
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- the question is whether this throws
    return new Function('return true')();
  } catch {
    return false;
  }
}

export function compileNow(node: Node): void {
  node.heat = -1;
  if (!canGenerateCode()) return;
  activate(node);
  addScreen(node);
}

// Compiling pays for itself after about 200 calls, or 20,000 items.
const WORK_OF_A_CALL = 100;
const HOT = 20_000;

let previous: Node | undefined;

/** Called as each run of an interpreted codec starts. The work done since is the last one's. */
export function compileWhenHot(node: Node): void {
  if (previous && previous.heat >= 0) previous.heat = Math.min(previous.heat + state.work, HOT);
  state.work = WORK_OF_A_CALL;
  previous = node;
  if (node.heat >= HOT) compileNow(node);
}
