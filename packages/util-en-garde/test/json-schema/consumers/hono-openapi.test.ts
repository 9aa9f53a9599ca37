import { Hono } from 'hono';
import { describeRoute, generateSpecs, resolver, validator } from 'hono-openapi';
import { DateFromISOString, eg, IntFromString, min } from 'util-en-garde';
import { toComponents, withJsonSchema } from 'util-en-garde/json-schema';
import { expect, test } from 'vitest';
import { compile, faultsOfDocument } from '../validators.js';

const to = (name) => ({ $ref: `#/components/schemas/${name}` });
const responding = (schema) =>
  describeRoute({
    responses: { 200: { description: 'OK', content: { 'application/json': { schema } } } },
  });
const bodyOf = (document, path) =>
  document.paths[path].post.requestBody.content['application/json'].schema;

const User = eg
  .object({ name: eg.string.refine((name) => name !== '') })
  .meta({ id: 'User', description: 'A user' });
const Post = eg.object({ author: User, at: DateFromISOString }).meta({ id: 'Post' });
const Query = eg.object({ page: IntFromString.check(min(1)).withDefault(1).describe('From 1') });

const app = new Hono()
  .post(
    '/posts',
    responding(resolver(withJsonSchema(Post))),
    validator('json', withJsonSchema(Post)),
    (c) => c.json(Post.encode(c.req.valid('json'))),
  )
  .get(
    '/users',
    responding(resolver(withJsonSchema(eg.array(User)))),
    validator('query', withJsonSchema(Query)),
    (c) => c.json([{ name: `Page ${c.req.valid('query').page + 1}` }]),
  );

test('the document is valid, and has each codec with an id once', async () => {
  const document = await generateSpecs(app);
  expect(await faultsOfDocument(document)).toBeUndefined();
  expect(document.components).toEqual(toComponents({ User, Post }, { loose: true }));
  expect(bodyOf(document, '/posts')).toEqual(to('Post'));
  const { parameters, responses } = document.paths['/users'].get;
  expect(parameters).toMatchObject([
    { in: 'query', name: 'page', description: 'From 1', schema: { default: '1' } },
  ]);
  expect(responses[200].content['application/json'].schema.items).toEqual(to('User'));
});

test('the routes decode, and enforce the rules that the document leaves out', async () => {
  const post = (name) =>
    app.request('/posts', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ author: { name }, at: '1970-01-01' }),
    });
  expect(await (await post('Ada')).json()).toEqual({
    author: { name: 'Ada' },
    at: '1970-01-01T00:00:00.000Z',
  });
  expect((await post('')).status).toBe(400);
  expect(await (await app.request('/users?page=2')).json()).toEqual([{ name: 'Page 3' }]);
  expect((await app.request('/users?page=0')).status).toBe(400);
});

test('recursions without a name, in different routes, do not replace each other', async () => {
  const Words = eg.lazy(() => eg.union([eg.string, eg.array(Words)]));
  const Numbers = eg.lazy(() => eg.union([eg.number, eg.array(Numbers)]));
  const routes = new Hono()
    .post('/words', validator('json', withJsonSchema(Words)))
    .post('/numbers', validator('json', withJsonSchema(Numbers)))
    .post('/more', validator('json', withJsonSchema(eg.object({ words: Words }))));
  const document = await generateSpecs(routes);
  expect(await faultsOfDocument(document)).toBeUndefined();
  expect(Object.keys(document.components.schemas)).toHaveLength(2);
  const verdicts = ['/words', '/numbers'].map((path) =>
    [[['a']], [[1]]].map(
      compile({ ...bodyOf(document, path), components: document.components }, 'openapi-3.1'),
    ),
  );
  expect(verdicts).toEqual([
    [true, false],
    [false, true],
  ]);
});

test('a recursive codec with an id is one component', async () => {
  const Tree = eg
    .recursion('Node', (self) => eg.object({ children: eg.array(self) }))
    .meta({ id: 'Tree', description: 'D' });
  const document = await generateSpecs(
    new Hono().post('/', validator('json', withJsonSchema(Tree))),
  );
  expect(bodyOf(document, '/')).toEqual(to('Tree'));
  expect(document.components).toEqual(toComponents({ Tree }));
});
