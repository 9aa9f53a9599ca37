import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { BooleanFromString, eg, IntFromString } from 'util-en-garde';
import { expect, test } from 'vitest';
import { Account, account, invalid, issues, Signup, valid } from './signup.js';

const Query = eg.object({ page: IntFromString.withDefault(1), all: BooleanFromString.optional });

const app = new Hono()
  .post('/signup', sValidator('json', Signup), (c) =>
    c.json(c.req.valid('json').born.getUTCFullYear()),
  )
  .get('/list', sValidator('query', Query), (c) => c.json(c.req.valid('query')));

const post = async (body) =>
  app.request('/signup', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });

test('a handler gets the decoded body', async () => {
  expect(await (await post(valid)).json()).toBe(1815);
});

test('a handler gets the decoded query, with its defaults', async () => {
  expect(await (await app.request('/list?all=TRUE')).json()).toEqual({ page: 1, all: true });
});

test('an invalid body is a 400 whose issues hold no input', async () => {
  const response = await post(invalid);
  const { error } = await response.json();
  expect([response.status, error]).toMatchObject([400, issues]);
  expect(JSON.stringify(error)).not.toContain('1815');
});

test('an asynchronous check is awaited', async () => {
  const accounts = new Hono().get('/', sValidator('query', Account), (c) =>
    c.json(c.req.valid('query')),
  );
  const get = async (query) => (await accounts.request(`/?${new URLSearchParams(query)}`)).json();
  expect(await get(account.valid)).toEqual(account.decoded);
  expect((await get(account.invalid)).error).toMatchObject(account.issues);
});
