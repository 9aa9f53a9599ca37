import { once } from 'node:events';
import { initTRPC } from '@trpc/server';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import { DateFromISOString, eg } from 'util-en-garde';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Account, account, decoded, invalid, issues, Signup, valid } from './signup.js';

const trpc = initTRPC.create({
  errorFormatter: ({ shape, error }) => ({
    ...shape,
    data: { ...shape.data, issues: error.cause?.issues },
  }),
});
const router = trpc.router({
  year: trpc.procedure.input(Signup).mutation(({ input }) => input.born.getUTCFullYear()),
  echo: trpc.procedure.input(Signup).query(({ input }) => input),
  user: trpc.procedure
    .output(eg.exact(eg.object({ id: eg.int })))
    .query(() => ({ id: 1, password: 'secret' })),
});
const server = createHTTPServer({ router });

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => once(server.close(), 'close'));

const post = (body) =>
  fetch(`http://127.0.0.1:${server.address().port}/year`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });

test('a procedure gets the decoded input', async () => {
  expect(await (await post(valid)).json()).toEqual({ result: { data: 1815 } });
  expect(await router.createCaller({}).echo(valid)).toEqual(decoded);
});

test('invalid input is a bad request, with the issues as its cause', async () => {
  const response = await post(invalid);
  expect(response.status).toBe(400);
  expect((await response.json()).error).toMatchObject({ data: { code: 'BAD_REQUEST', issues } });
});

test('an output goes through its codec', async () => {
  expect(await router.createCaller({}).user()).toEqual({ id: 1 });
});

const call = (codec, input) =>
  trpc
    .router({ echo: trpc.procedure.input(codec).query((options) => options.input) })
    .createCaller({})
    .echo(input);

test('a codec that is not an object works the same', async () => {
  expect(await call(eg.array(Signup), [valid])).toEqual([decoded]);
  await expect(call(DateFromISOString, 1)).rejects.toMatchObject({
    code: 'BAD_REQUEST',
    cause: { issues: [{ message: 'expected string, received number' }] },
  });
});

// tRPC takes an object with a `create` method for a Superstruct schema, before it looks for `~standard`.
test('input that already has the decoded type is still converted and stripped', async () => {
  const Trimmed = eg.convert(eg.string, eg.string, {
    decode: (text) => text.trim(),
    encode: String,
  });
  const Edit = eg.object({ user: eg.exact(eg.object({ name: Trimmed })) });
  expect(await call(Edit, { user: { name: ' Ada ', admin: true } })).toEqual({
    user: { name: 'Ada' },
  });
});

test.each([
  ['an object', Account],
  ['any other codec', Account.optional],
])('an asynchronous check in %s is awaited, and its issue translated', async (_, codec) => {
  expect(await call(codec, account.valid)).toEqual(account.decoded);
  await expect(call(codec, account.invalid)).rejects.toMatchObject({
    code: 'BAD_REQUEST',
    cause: { issues: account.issues },
  });
});
