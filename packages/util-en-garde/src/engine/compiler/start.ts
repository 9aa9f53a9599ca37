import { toEntry } from '../entry.js';
import { interpreted } from '../interpreter/index.js';
import type { Direction, Node, Run } from '../node.js';
import { compiled } from './index.js';

/** Asking is itself reported under a Content Security Policy, so only the compiler's entries ask. */
export function canGenerateCode(): boolean {
  try {
    // oxlint-disable-next-line typescript/no-implied-eval -- the question is whether this throws
    return new Function('return true')();
  } catch {
    return false;
  }
}

export function startCompiled(node: Node, direction: Direction): Run {
  return (node.entries[direction] = toEntry(node, direction, compiled(node, direction)));
}

// Compiling pays for itself after about this many calls, or this long on large values.
const HOT_CALLS = 200;
const HOT_MILLISECONDS = 5;

// Kept from before a test can replace it with a mock that counts its calls.
const { now } = Date;

/** Interprets a codec until it is hot, and then compiles it. */
export function startInterpreted(node: Node, direction: Direction): Run {
  const run = toEntry(node, direction, interpreted(node, direction));
  let calls = 0;
  let elapsed = 0;
  return (value, context) => {
    // Many codecs run once, at start-up, and pay for no clock.
    if (++calls === 1) return run(value, context);
    if (calls > HOT_CALLS || elapsed > HOT_MILLISECONDS) {
      node.entries[direction] = run;
      return (canGenerateCode() ? startCompiled(node, direction) : run)(value, context);
    }
    const start = now();
    const result = run(value, context);
    elapsed += now() - start;
    return result;
  };
}
