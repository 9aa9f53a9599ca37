import type * as t from 'io-ts';
import { canGenerateCode } from './engine/compiler/heat.js';
import { compileRoot } from './engine/compiler/index.js';
import { nodeOf } from './engine/node-of.js';

/**
 * Compiles a codec now, for `is`, `decode` and `encode`, and returns it. Under Node, Bun and Deno
 * a hot codec does this by itself. Where code generation is forbidden the codec stays interpreted,
 * but a Content Security Policy reports the attempt. Workers allow it at start-up only.
 *
 * @example
 * import { compile } from 'util-en-garde/compile';
 *
 * const Person = compile(eg.object({ name: eg.string }));
 */
export function compile<C extends t.Any>(codec: C): C {
  const root = nodeOf(codec);
  // Code is otherwise generated when it is first needed, which is too late for a Worker.
  if (canGenerateCode()) compileRoot(root, true);
  return codec;
}
