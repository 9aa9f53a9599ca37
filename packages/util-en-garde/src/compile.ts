import type * as t from 'io-ts';
import { compiled } from './engine/compiler/index.js';
import { canGenerateCode, startCompiled } from './engine/compiler/start.js';
import { Direction, nodeOf } from './engine/node.js';
import { reachable } from './engine/traits.js';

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
  if (!canGenerateCode()) return codec;
  for (const direction of [Direction.Decode, Direction.Is, Direction.Encode]) {
    startCompiled(root, direction);
    // What is behind a `lazy` would otherwise be compiled at its first use, too late for a Worker.
    for (const node of reachable(root).nodes) compiled(node, direction);
  }
  return codec;
}
