import { once } from 'node:events';
import { sValidator } from '@hono/standard-validator';
import express from 'express';
import { Hono } from 'hono';
import { validator } from 'hono/validator';
import { eg } from 'util-en-garde';
import { fromStrings, toSearchParams } from 'util-en-garde/strings';
import { describe, expect, onTestFinished, test } from 'vitest';
import { formOf, places } from './outcomes.js';

const Order = eg.object({
  page: eg.int.withDefault(1),
  tags: eg.array(eg.string),
  gift: eg.boolean.withDefault(false),
  items: eg.array(eg.object({ n: eg.int })),
});
const Read = fromStrings(Order);
const order = { page: 1, tags: ['a'], gift: true, items: [{ n: 1 }, { n: 2 }] };
const QUERIES = [
  'page=&tags=a&gift=on&items[0][n]=1&items[50][n]=2',
  'tags[]=a&gift=1&items.1.n=2&items.0.n=1&other=1',
  toSearchParams(Order, order).toString(),
];

describe('Hono', () => {
  const Upload = fromStrings(
    eg.object({ a: eg.instanceof(File), b: eg.instanceof(File).optional }),
  );
  const app = new Hono()
    .get('/', sValidator('query', Read), (c) => c.json(c.req.valid('query')))
    .post('/', sValidator('form', Read), (c) => c.json(c.req.valid('form')))
    .post('/upload', validator('form', Upload.assertDecode), async (c) => {
      const { a, ...others } = c.req.valid('form');
      return c.json([await a.text(), others]);
    });
  const post = (body, path = '/') => app.request(path, { method: 'POST', body });

  const requestsOf = (query) => [
    app.request(`/?${query}`),
    post(new URLSearchParams(query)),
    post(formOf(...new URLSearchParams(query))),
  ];

  test.each(QUERIES)('gives a handler %s, from a query or a form', async (query) => {
    for (const request of requestsOf(query)) expect(await (await request).json()).toEqual(order);
  });

  test('answers 400 with the submitted paths', async () => {
    for (const request of requestsOf('page=1&page=2&items[7].n=x')) {
      const response = await request;
      expect([response.status, ...places((await response.json()).error)]).toEqual([
        400,
        ['type', 'page'],
        ['type', 'items', 7, 'n'],
      ]);
    }
  });

  test('gives a handler an upload', async () => {
    const form = formOf(['a', new File(['hello'], 'a.txt')], ['b', new File([], '')]);
    expect(await (await post(form, '/upload')).json()).toEqual(['hello', {}]);
  });
});

test.each(['simple', 'extended'])("Express's %s query parser is read", async (parser) => {
  const app = express().set('query parser', parser);
  app.get('/', (request, response) => void response.json(Read.safeDecode(request.query)));
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const get = async (query) =>
    (await fetch(`http://127.0.0.1:${server.address().port}/?${query}`)).json();

  for (const query of QUERIES) expect(await get(query)).toEqual({ success: true, value: order });
  expect(places((await get('page[gt]=1&items[5000][n]=x')).issues)).toEqual([
    ['type', 'page'],
    ['type', 'items', 5000, 'n'],
  ]);
});
