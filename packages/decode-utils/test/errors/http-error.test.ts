import { decode, decodeByStatus, HttpError } from 'decode-utils';
import { describe, expect, it } from 'vitest';
import { failureOf } from '../fixtures/outcomes.js';
import { ada, Person } from '../fixtures/people.js';
import { fetchBody, serveEndless, serveStart } from '../fixtures/server.js';

const errorFor = (body, status, headers) =>
  failureOf(fetchBody(body, status, headers).then(decode(Person)));

it.each([
  [404, ada, ada],
  [502, '<html>Bad gateway', '<html>Bad gateway'],
  [304, '', undefined],
  [500, Buffer.of(0xeb, 0x20), undefined],
])('rejects a %i, and keeps the body out of sight', async (status, sent, body) => {
  const error = await errorFor(sent, status);
  expect(error).toBeInstanceOf(HttpError);
  expect(error).toMatchObject({ name: 'HttpError', status });
  expect(error.body).toEqual(body);
  expect(Object.keys(error)).toEqual(['status', 'url']);
});

it('is not hidden by an error page that is cut off or endless', async () => {
  const url = await serveStart('{', { status: 500, drop: true });
  expect(await failureOf(fetch(url).then(decode(Person)))).toBeInstanceOf(HttpError);
  const { body } = await fetch((await serveEndless('x'.repeat(1000))).url);
  const endless = decode(Person, { maxBytes: 5000 })(new Response(body, { status: 500 }));
  expect(await failureOf(endless)).toBeInstanceOf(HttpError);
});

describe('problem', () => {
  const labelled = { 'content-type': 'application/problem+json; charset=utf-8' };

  it('holds the details and their extensions, less members of the wrong type', async () => {
    const error = await errorFor(
      { detail: 'No credit', status: '403', balance: 30 },
      403,
      labelled,
    );
    expect(error.problem).toEqual({ detail: 'No credit', balance: 30 });
  });

  it('is recognised without its content type by a title with a type or status', async () => {
    const problem = { title: 'Forbidden', status: 403 };
    expect((await errorFor(problem, 403)).problem).toEqual(problem);
    expect((await errorFor({ title: 'A book' }, 403)).problem).toBeUndefined();
  });

  it.each(['[]', 'null', 'Forbidden'])('is absent for the body %s', async (body) => {
    expect((await errorFor(body, 403, labelled)).problem).toBeUndefined();
  });
});

describe('retryAfter', () => {
  it.each([
    ['120', 120],
    ['0', 0],
    ['Sun, 06 Nov 1994 08:50:07 GMT', 30],
    ['Sunday, 06-Nov-94 08:50:07 GMT', 30],
    ['Sun Nov  6 08:50:07 1994', 30],
    ['Sun, 06 Nov 1994 08:00:00 GMT', 0],
    ['Sun, 06 Nov 1994 09:50:07 +0100', 30],
    ['Mon 3000', undefined],
    ['Sunny, 1', undefined],
    ['Thu, 31 Feb 2095 08:50:07 GMT', undefined],
    ['Sun, 06 Foo 2095 08:50:07 GMT', undefined],
    ['Sun, 06 Nov 2095 25:00:00 GMT', undefined],
    ['9'.repeat(400), undefined],
    ['-5', undefined],
    ['soon 1', undefined],
    ['', undefined],
  ])("reads %j as %s seconds, by the server's clock", async (header, seconds) => {
    const headers = { 'retry-after': header, date: 'Sun, 06 Nov 1994 08:49:37 GMT' };
    expect((await errorFor('', 429, headers)).retryAfter).toBe(seconds);
  });

  it('goes by our clock when the server tells none', async () => {
    const headers = { 'retry-after': new Date(Date.now() + 3_600_000).toUTCString() };
    const error = await failureOf(decode(Person)(new Response('', { status: 503, headers })));
    expect(error.retryAfter).toBeCloseTo(3600, -2);
    expect(error.message).toBe(`Unexpected status 503 (retry after ${error.retryAfter} s)`);
  });
});

it('ignores a Retry-After that only begins like a date', async () => {
  expect((await errorFor('', 503, { 'retry-after': 'Monthly' })).retryAfter).toBeUndefined();
});

it.each([
  ['<html>', 'BodyError'],
  ['{"error":"slow down"}', 'ResponseDecodeError'],
])('keeps retryAfter when a listed 429 has the body %s', async (body, name) => {
  const response = await fetchBody(body, 429, { 'retry-after': '7' });
  const error = await failureOf(decodeByStatus({ 200: Person, 429: Person })(response));
  expect(error).toMatchObject({ name, status: 429, retryAfter: 7 });
});

it.each([
  ['{"id":9007199254740993}', '{"id":9007199254740993}'],
  ['<html>', '<html>'],
  ['"quoted"', '"quoted"'],
  ['', undefined],
])('keeps the text of %j, out of sight', async (sent, text) => {
  const error = await errorFor(sent, 409);
  expect(error.text).toBe(text);
  expect(Object.keys(error)).not.toContain('text');
});
