import type { Command } from './commands.js';
import { tool } from './paths.js';

interface Runtime {
  start: Command;
  /** Starts it with code generation from strings forbidden. */
  startLocked: Command;
}

const LOCK = '--disallow-code-generation-from-strings';

const runtime = (start: Command, lock = LOCK): Runtime => ({
  start,
  startLocked: [...start, lock],
});

export const runtimes = Object.entries({
  'Node 20': runtime([tool('node-20/bin/node')]),
  'Node 22': runtime([tool('node-22/bin/node')]),
  'Node 24': runtime([tool('node-24/bin/node')]),
  Bun: runtime([tool('bun/bin/bun.exe'), '--no-install']),
  Deno: runtime(
    [tool('deno/deno'), 'run', '--node-modules-dir=manual', '-RE', '--allow-net=127.0.0.1'],
    `--v8-flags=${LOCK}`,
  ),
});
