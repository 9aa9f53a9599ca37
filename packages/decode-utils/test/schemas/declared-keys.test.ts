import { decode, decodeItems, paginateLinks, resultOf } from 'decode-utils';
import guards from 'en-garde-guards';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import * as mini from 'zod/mini';
import { collect, failureOf } from '../fixtures/outcomes.js';

const printOf = async (schema, body) =>
  (await failureOf(decode(schema)(Response.json(body)))).fingerprint;

const withZod = (zod) =>
  zod.object({
    users: zod.optional(
      zod.array(
        zod.record(
          zod.string(),
          zod.lazy(() => zod.object({ a: zod.number(), b: zod.number() })),
        ),
      ),
    ),
  });
const { '~standard': zodStandard } = withZod(z);

describe.each(
  Object.entries({
    zod: withZod(z),
    'zod 3': withZod(z3),
    'zod mini': withZod(mini),
    valibot: withZod(v),
    guards: guards.object({
      users: guards.array(guards.recordOf(guards.object({ a: guards.number, b: guards.number }))),
    }),
    'a library that gives JSON Schema': { '~standard': { ...zodStandard, vendor: 'other' } },
  }),
)('the fingerprint of %s', (_, schema) => {
  const body = (user, field) => ({ users: [{ [user]: { a: 1, b: 1, [field]: 'x' } }] });

  it("is not split by the data's keys", async () => {
    expect(await printOf(schema, body('ada', 'a'))).toBe(await printOf(schema, body('bob', 'a')));
  });

  it('is split by declared keys', async () => {
    expect(await printOf(schema, body('ada', 'a'))).not.toBe(
      await printOf(schema, body('ada', 'b')),
    );
  });
});

it.each([
  ['a record', z.record(z.string(), z.number())],
  ['a catchall', z.object({}).catchall(z.number())],
  ['a strict object of valibot', v.strictObject({})],
  [
    'a library that shows nothing',
    {
      '~standard': {
        version: 1,
        vendor: 'x',
        validate: (value) => ({ issues: [{ message: 'no', path: Object.keys(value) }] }),
      },
    },
  ],
])(
  'ignores the keys at the root of %s, in every reader, and keeps them in paths',
  async (_, schema) => {
    const readers = [
      (value) => decode(schema)(Response.json(value)),
      (result) => decode(resultOf(schema))(Response.json({ success: true, result })),
      (value) => collect(decodeItems(schema)(Response.json([value]))),
      (value) => collect(paginateLinks(schema, 'http://127.0.0.1/', () => Response.json([value]))),
    ];
    for (const read of readers) {
      const [first, second] = [
        await failureOf(read({ ada: 'x' })),
        await failureOf(read({ bob: 'x' })),
      ];
      expect(first.fingerprint).toBe(second.fingerprint);
      expect(first.issues.map(({ path }) => path.at(-1))).toEqual(['ada']);
    }
  },
);

it('keeps an issue for each key', async () => {
  const Scores = z.object({ id: z.number() }).catchall(z.number());
  const error = await failureOf(decode(Scores)(Response.json({ id: 'x', ada: 'x', bob: 'x' })));
  expect(error.issues.map(({ path }) => path)).toEqual([['id'], ['ada'], ['bob']]);
});
