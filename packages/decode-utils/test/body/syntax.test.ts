import axios from 'axios';
import { decode } from 'decode-utils';
import { eg } from 'util-en-garde';
import { JsonSyntaxError } from 'util-en-garde/json';
import { expect, it } from 'vitest';
import { failureOf } from '../fixtures/outcomes.js';
import { Person } from '../fixtures/people.js';
import { fetchBody, serve } from '../fixtures/server.js';

it('says why a body is not JSON, with the syntax error as the cause', async () => {
  const error = await failureOf(fetchBody('{"a":1,}').then(decode(Person)));
  expect(error).toMatchObject({ name: 'BodyError', reason: 'not_json', status: 200 });
  expect(error.message).toMatch(/is not JSON: .*comma/i);
  expect(error.message).not.toContain('redirect');
  expect(error.cause).toBeInstanceOf(JsonSyntaxError);
});

it('knows a document that ends early as cut off', async () => {
  expect((await failureOf(fetchBody('{"a":[1,').then(decode(Person)))).reason).toBe('cut_off');
});

it.each([
  ['fetch', fetch],
  ['axios', axios.get],
])('says that %s was redirected to HTML', async (_, get) => {
  const url = await serve((response, request) => {
    if (request.url === '/people') response.writeHead(302, { location: '/login?next=1' }).end();
    else response.writeHead(200, { 'content-type': 'text/html' }).end('\n<!DOCTYPE html><html>');
  });
  const error = await failureOf(get(url).then(decode(eg.unknown)));
  expect(error).toMatchObject({ reason: 'not_json', url: url.replace('people', 'login') });
  expect(error.message).toMatch(/is HTML, not JSON, after a redirect/);
});

it('refuses a body that nests without end, and does not overflow the stack', async () => {
  const Nested = eg.recursion('Nested', (self) => eg.union([eg.bigint, eg.array(self)]));
  const deep = '['.repeat(100_000) + ']'.repeat(100_000);
  const error = await failureOf(fetchBody(deep).then(decode(Nested)));
  expect(error.message).toMatch(/1,?000/);
  expect(error.status).toBe(200);
});

it('hands the json options to the reader', async () => {
  const strict = decode(eg.number, { json: { strict: true } });
  const error = await failureOf(fetchBody('9007199254740993').then(strict));
  expect(error).toMatchObject({ name: 'BodyError', cause: { reason: 'rounded_integer' } });
  const deep = '['.repeat(1001) + ']'.repeat(1001);
  const generous = decode(eg.unknown, { json: { maxDepth: 1001 } });
  expect(await fetchBody(deep).then(generous)).toHaveLength(1);
});

it("calls a codec's own depth limit the wrong shape", async () => {
  const Nested = eg.recursion('Nested', (self) => eg.array(self)).withLimits({ maxDepth: 2 });
  const error = await failureOf(fetchBody('[[[[]]]]').then(decode(Nested)));
  expect(error).toMatchObject({ name: 'ResponseDecodeError', issues: [{ code: 'too_deep' }] });
});
