import { DateFromISOString, eg } from 'util-en-garde';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { issuesFor } from '../checks/verdicts.js';

describe.each([
  {
    vendor: 'zod',
    Tags: z.object({ tags: z.array(z.string()) }),
    Length: z.string().transform((text) => text.length),
    Port: z.number().default(80),
    Slow: z.string().refine(async () => true),
  },
  {
    vendor: 'valibot',
    Tags: v.object({ tags: v.array(v.string()) }),
    Length: v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
    Port: v.optional(v.number(), 80),
    Slow: v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  },
])('a $vendor schema', ({ vendor, Tags, Length, Port, Slow }) => {
  const Post = eg.object({ at: DateFromISOString, meta: eg.fromStandard(Tags) });

  test('decodes, guards and encodes inside a codec', () => {
    const wire = { at: '1970-01-01T00:00:00.000Z', meta: { tags: ['a'] } };
    const post = Post.assertDecode(wire);
    expect(post).toEqual({ at: new Date(0), meta: { tags: ['a'] } });
    expect([post, { ...post, meta: { tags: [1] } }].map(Post.is)).toEqual([true, false]);
    expect(Post.encode(post)).toEqual(wire);
  });

  test('reports its own message at the whole path, without the input', () => {
    const issues = issuesFor(Post, { at: 1, meta: { tags: ['a', 4711] } });
    expect(issues).toMatchObject([
      { path: ['at'] },
      { path: ['meta', 'tags', 1], message: expect.stringMatching(/^Invalid .*string/) },
    ]);
    expect(JSON.stringify(issues)).not.toContain('4711');
  });

  test('applies its transforms and its defaults', () => {
    const Both = eg.object({ length: eg.fromStandard(Length), port: eg.fromStandard(Port) });
    expect(Both.assertDecode({ length: 'abc' })).toEqual({ length: 3, port: 80 });
  });

  test('does not guard a value that it would change', () => {
    expect(eg.fromStandard(Length).is('abc')).toBe(false);
  });

  test('throws if it is asynchronous', () => {
    expect(() => eg.fromStandard(Slow).safeDecode('a')).toThrow(/promise/i);
  });

  test('is named after its vendor, unless given a name', () => {
    expect([eg.fromStandard(Tags).name, eg.fromStandard(Tags, 'Tags').name]).toEqual([
      `${vendor} schema`,
      'Tags',
    ]);
  });
});

test('what is not a Standard Schema throws when declared', () => {
  expect(() => eg.fromStandard({})).toThrow('Standard Schema');
});
