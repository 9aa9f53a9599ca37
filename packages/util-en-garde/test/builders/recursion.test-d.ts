import { DateFromISOString, eg } from 'util-en-garde';
import { expectTypeOf } from 'vitest';
import { sides } from '../codec/sides.js';

interface Post {
  at: Date;
  replies: Post[];
}
interface Tree {
  children: Tree[];
}

const Post = eg.recursion<Post>('Post', (self) =>
  eg.object({ at: DateFromISOString, replies: eg.array(self) }),
);
const Defaulted = eg.recursion<Tree>('Tree', (self) =>
  eg.object({ children: eg.array(self).withDefault([]) }),
);
const Late = eg.lazy<Post, unknown>(() =>
  eg.object({ at: DateFromISOString, replies: eg.array(Post) }),
);
expectTypeOf(sides(Post)).toEqualTypeOf<[Post, unknown]>();
expectTypeOf(sides(Defaulted)).toEqualTypeOf<[Tree, unknown]>();
expectTypeOf(sides(Late)).toEqualTypeOf<[Post, unknown]>();

// Without a conversion, the encoded type is the decoded one.
const Tree = eg.recursion<Tree>('Tree', (self) => eg.object({ children: eg.array(self) }));
expectTypeOf(sides(Tree)).toEqualTypeOf<[Tree, Tree]>();

// @ts-expect-error the date is decoded to a string
eg.recursion<Post>('Post', (self) => eg.object({ at: eg.string, replies: eg.array(self) }));
// @ts-expect-error a key is lacking
eg.recursion<Post>('Post', () => eg.object({ at: DateFromISOString }));
