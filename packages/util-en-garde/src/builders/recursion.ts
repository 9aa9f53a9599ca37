import type * as t from 'io-ts';
import { requireFunction } from '../codec/arguments.js';
import { showStructure } from '../codec/assemble.js';
import { build, type Codec } from '../codec/codec.js';
import type { Node } from '../engine/node.js';
import { nodeOf } from '../engine/node-of.js';
import { lazyShape } from '../engine/rules/recursion.js';

function deferred(name: string, tag: string, define: () => t.Any): any {
  let node: Node | undefined;
  const resolve = (): Node => (node ??= nodeOf(define()));
  return showStructure(build(lazyShape(resolve), name), {
    _tag: tag,
    get type() {
      return resolve().codec;
    },
  });
}

/**
 * A codec that is defined when first used, so codecs can refer to themselves
 * and to each other in any order. TypeScript needs one annotation in each cycle.
 *
 * @example
 * interface Tree { children: Tree[] }
 * const Tree: Codec<t.Type<Tree>> = eg.lazy(() => eg.object({ children: eg.array(Tree) }));
 */
export function lazy<A, O = A, I = unknown>(
  definition: () => t.Type<A, O, I>,
  name = 'lazy',
): Codec<t.Type<A, O, I>> {
  requireFunction(definition, 'a definition');
  // `t.union` resolves a RecursiveType when it is declared, which could be too early.
  return deferred(name, 'LazyType', definition);
}

/**
 * A named codec that refers to itself through `self`.
 *
 * @example
 * interface Node { value: number; next?: Node | undefined }
 * const List = eg.recursion<Node>('List', (self) => eg.object({ value: eg.number, next: self.optional }));
 */
export function recursion<A, O = A, I = unknown>(
  name: string,
  definition: (self: Codec<t.Type<A, O, I>>) => t.Type<A, O, I>,
): Codec<t.RecursiveType<t.Type<A, O, I>, A, O, I>>;
/**
 * A named codec that refers to itself, and converts or has defaults. Its encoded
 * type is `unknown`, unless you give that as a second type argument.
 *
 * @example
 * interface Reply { at: Date; replies: Reply[] }
 * const Reply = eg.recursion<Reply>('Reply', (self) =>
 *   eg.object({ at: DateFromISOString, replies: eg.array(self).withDefault([]) }),
 * );
 */
export function recursion<A>(
  name: string,
  // By now the first signature has typed `self`, and only `any` agrees with that.
  definition: (self: Codec<t.Type<A, any>>) => t.Type<A, unknown>,
): Codec<t.RecursiveType<t.Type<A, unknown>, A, unknown>>;
/**
 * The first signature again, since `ReturnType` reads the last.
 *
 * @example
 * type Words = ReturnType<typeof eg.recursion<string[]>>;
 */
export function recursion<A, O = A, I = unknown>(
  name: string,
  definition: (self: Codec<t.Type<A, O, I>>) => t.Type<A, O, I>,
): Codec<t.RecursiveType<t.Type<A, O, I>, A, O, I>>;
export function recursion(name: string, definition: (self: any) => t.Any): unknown {
  requireFunction(definition, 'a definition');
  const self = deferred(name, 'RecursiveType', () => {
    // A copy takes the name, so that messages use it and the user's codec is left as it was.
    const { shape, codec } = nodeOf(definition(self));
    return showStructure(build(shape, name), codec);
  });
  return self;
}
