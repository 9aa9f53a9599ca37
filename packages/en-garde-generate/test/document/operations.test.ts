import { decodeByStatus, HttpError } from 'decode-utils';
import { expect, test } from 'vitest';
import { expectVerdicts, json, moduleOf, object, openApi, ref } from '../fixtures/modules.js';

const text = { type: 'string' };
const withOperation = (operation, schemas = {}) =>
  moduleOf(openApi(schemas, { paths: { '/a': { post: { operationId: 'a', ...operation } } } }));
const reply = (status, body?) => new Response(JSON.stringify(body), { status });

test('decodeByStatus takes the responses, with a range spelled out', async () => {
  const responses = {
    200: json(text),
    204: { description: 'None' },
    404: { description: 'No schema' },
    '4XX': json({ type: 'integer' }),
    'x-note': 1,
  };
  const { module, warnings } = withOperation({ responses });
  const read = decodeByStatus(module.aResponses);
  expect(warnings).toEqual([]);
  for (const [status, body] of [[200, 'a'], [204], [404, { any: 1 }], [404], [418, 1]]) {
    expect(await read(reply(status, body))).toEqual({ status, body });
  }
  await expect(read(reply(418, 'a'))).rejects.toThrow('expected number');
  await expect(read(reply(500, 1))).rejects.toThrow(HttpError);
});

test('a default stands for success if none is listed, and otherwise for the errors', async () => {
  const alone = withOperation({ responses: { default: json(text) } });
  expect(await decodeByStatus(alone.module.aResponses)(reply(201, 'a'))).toMatchObject({
    body: 'a',
  });
  const error = json(object({ code: { type: 'integer' } }));
  const { module, warnings } = withOperation({
    responses: { 200: json(text), default: error, 404: json(text), '5xx': json(text) },
  });
  const read = decodeByStatus(module.aResponses);
  expect(warnings).toEqual([]);
  for (const [status, body] of [
    [200, 'a'],
    [404, 'a'],
    [503, 'a'],
    [409, { code: 1 }],
  ]) {
    expect(await read(reply(status, body))).toEqual({ status, body });
  }
  await expect(read(reply(409, 'a'))).rejects.toThrow('received string');
  await expect(read(reply(201, { code: 1 }))).rejects.toThrow(HttpError);

  const bare = withOperation({ responses: { 200: json(text), default: { description: 'Error' } } });
  expect(Object.keys(bare.module.aResponses)).toEqual(['200']);
});

test('each JSON media type counts, and a body with none warns', () => {
  const content = {
    'text/csv': { schema: { type: 'boolean' } },
    'application/problem+json': { schema: { type: 'integer' } },
    'application/json; charset=utf-8': { schema: text },
  };
  const csv = { content: { 'text/csv': { schema: text } } };
  const { module, warnings } = withOperation({
    requestBody: csv,
    responses: { 200: { content }, 201: csv },
  });
  expectVerdicts(module.aResponses[200], ['a', 1], [true]);
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('text/csv')]);
  expect(Object.keys(module)).toEqual(['aResponses']);
});

test('references to bodies and path items are followed, and webhooks and callbacks count', () => {
  const post = {
    requestBody: { $ref: '#/components/requestBodies/In' },
    responses: { 200: { $ref: '#/components/responses/Out' }, 400: { $ref: '#/lost' } },
    callbacks: { done: { '{$url}': { put: { operationId: 'done', responses: {} } } } },
  };
  const { module, warnings } = moduleOf({
    openapi: '3.1.0',
    paths: { '/pets/{pet_id}': { $ref: '#/components/pathItems/Pet' } },
    webhooks: { newPet: { post: { requestBody: json(text) } } },
    components: {
      pathItems: { Pet: { post } },
      requestBodies: { In: json(text) },
      responses: { Out: json({ type: 'boolean' }) },
    },
  });
  expectVerdicts(module.postPetsByPetIdRequestBody, ['a'], [true]);
  expectVerdicts(module.postPetsByPetIdResponses[200], [true], ['a']);
  expect(module).toHaveProperty('doneResponses');
  expect(module).toHaveProperty('postNewPetRequestBody');
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('"#/lost"')]);
});

test('Swagger has its body among the parameters, and its schemas in definitions', () => {
  const schema = { $ref: '#/definitions/Pet' };
  const { module, exports } = moduleOf({
    swagger: '2.0',
    definitions: { Pet: object({ name: text }) },
    parameters: { pet: { in: 'body', schema } },
    paths: {
      '/pets': {
        parameters: [{ in: 'query', name: 'q' }, { $ref: '#/parameters/pet' }],
        put: { operationId: 'PUT_PET', responses: { 200: { schema } } },
      },
    },
  });
  expect(exports['#/definitions/Pet']).toBe('Pet');
  expectVerdicts(module.putPetRequestBody, [{ name: 'a' }], [{}]);
  expect(module.putPetResponses[200]).toBe(module.Pet);
});

test('in Swagger, a body is not taken for JSON unless the operation or the document produces it', () => {
  const responses = { 200: { $ref: '#/responses/text' } };
  const { module, warnings } = moduleOf({
    swagger: '2.0',
    produces: ['text/plain'],
    responses: { text: { schema: text } },
    paths: {
      '/a': {
        get: { responses },
        put: { responses, produces: ['application/xml', 'application/json'] },
        delete: { responses: { 204: {} } },
      },
    },
  });
  expect([module.getAResponses[200].name, module.putAResponses[200].name]).toEqual([
    'unknown',
    'string',
  ]);
  expect(warnings).toEqual([
    { pointer: '#/responses/text', message: 'the body is text/plain, and only JSON is decoded' },
  ]);
});

test('readOnly is required only in a response, and writeOnly only in a request', () => {
  const User = object({ id: { ...text, readOnly: true }, password: { ...text, writeOnly: true } });
  User.properties.friend = ref('User');
  const users = json({ type: 'array', items: ref('User') });
  const { module } = withOperation({ requestBody: users, responses: { 200: users } }, { User });
  const [sent, received] = [{ password: 'a' }, { id: 'a' }];
  expectVerdicts(
    module.aRequestBody,
    [[{ ...sent, friend: sent }]],
    [[received], [{ ...sent, id: 1 }]],
  );
  expectVerdicts(module.aResponses[200], [[{ ...received, friend: received }]], [[sent]]);
});
