import axios from 'axios';
import { ApiError, decode, decodeByStatus, HttpError, resultOf } from 'decode-utils';
import { eg, t } from 'util-en-garde';
import { expect, it, vi } from 'vitest';
import { failureOf } from '../fixtures/outcomes.js';
import { Person } from '../fixtures/people.js';
import { fetchBody, serveBody } from '../fixtures/server.js';

const Envelope = resultOf(Person);
const errors = [
  { code: 6003, message: 'Bad headers', error_chain: [{ code: 6111, message: 'Bad token' }] },
  { message: 'Too long', source: { pointer: '/name' } },
];
const refusal = { success: false, result: null, errors, messages: null };
const errorFor = (body, status = 200, headers = {}) =>
  failureOf(fetchBody(body, status, headers).then(decode(Envelope)));

it.each([200, 400, 503])("throws the API's own errors for a %i", async (status) => {
  const url = await serveBody(refusal, status);
  for (const response of [await fetch(url), await axios.get(url, { validateStatus: null })]) {
    const error = await failureOf(decode(Envelope)(response));
    expect(error).toBeInstanceOf(ApiError);
    expect(error).toMatchObject({ name: 'ApiError', status, url, errors, body: refusal });
    expect(error.message.split('\n')).toEqual([
      `The API reported failure in the ${status} response from ${url}`,
      '  6003: Bad headers',
      '    6111: Bad token',
      '  Too long (at /name)',
    ]);
  }
});

it('does not decode the result of a failed envelope', async () => {
  const check = vi.fn<() => undefined>();
  const read = decode(resultOf(eg.unknown.check(check)));
  expect(await failureOf(fetchBody(refusal).then(read))).toBeInstanceOf(ApiError);
  expect(check).not.toHaveBeenCalled();
});

it.each(['{ "success"\n: false }', '{"\\u0073uccess":false}'])('recognises %j', async (text) => {
  expect((await errorFor(text)).message).toContain('and gave no reason');
});

it('is not misled by a failure inside the result', async () => {
  const body = { success: true, result: { success: false } };
  expect(await fetchBody(body).then(decode(resultOf(eg.unknown)))).toMatchObject(body);
});

it.each([
  [{ errors: ['No'] }, 'No'],
  [{ errors: 'No' }, 'No'],
  [{ errors: { code: 1, message: 'No' } }, '1: No'],
  [{ errors: [null, 7, { code: 1, message: 'No', source: 'body' }] }, '1: No'],
  [{ errors: [{ code: 'E1', message: 'No', source: 'body' }] }, 'E1: No'],
  [{ errors: [{ code: 7003, message: null }] }, '7003: '],
  [{ errors: [], messages: ['No'] }, 'No'],
  [{ errors: ['No\nforged\u001b[2J'] }, 'No forged [2J'],
])('finds the message in %j', async (lists, line) => {
  const { message } = await errorFor({ success: false, ...lists });
  expect(message.split('\n').slice(1)).toEqual([`  ${line}`]);
});

it('bounds the message, and keeps every error', async () => {
  const error = await errorFor({ success: false, errors: Array(200).fill('x'.repeat(5000)) });
  expect(error.message.length).toBeLessThan(6000);
  expect(error.message).toContain('… and 190 more');
  expect(error.errors).toHaveLength(200);
});

it('is not hidden by an error chain without end', async () => {
  const chain = `${'{"message":"No","error_chain":['.repeat(5000)}${']}'.repeat(5000)}`;
  expect(await errorFor(`{"success":false,"errors":[${chain}]}`)).toBeInstanceOf(ApiError);
});

it('tells when to retry', async () => {
  expect((await errorFor(refusal, 429, { 'retry-after': '9' })).retryAfter).toBe(9);
});

it.each(['<html>', { success: true }])('leaves a 502 of %j an HttpError', async (body) => {
  expect(await errorFor(body, 502)).toBeInstanceOf(HttpError);
});

it.each(
  Object.entries({
    optional: Envelope.optional,
    exact: eg.exact(Envelope),
    limited: Envelope.withLimits({ maxIssues: 5 }),
    extended: eg.extend(Envelope, { trace: eg.string }),
    lazy: eg.lazy(() => Envelope),
    recursive: eg.recursion('Reply', () => Envelope),
    intersected: t.intersection([Envelope, t.type({ trace: t.string })]),
    united: eg.union([Envelope, resultOf(eg.null)]),
  }),
)('recognises an envelope codec that is %s', async (_, codec) => {
  expect(await failureOf(fetchBody(refusal).then(decode(codec)))).toBeInstanceOf(ApiError);
});

it('treats success: false as data for any other codec', async () => {
  const Outcome = eg.object({ success: eg.boolean });
  for (const codec of [Outcome, eg.union([Envelope, Outcome])]) {
    expect(await fetchBody(refusal).then(decode(codec))).toEqual(refusal);
  }
});

it('holds in decodeByStatus, except for a status with a codec of its own', async () => {
  const read = decodeByStatus({ 200: Envelope, 404: eg.unknown });
  expect(await failureOf(fetchBody(refusal, 403).then(read))).toBeInstanceOf(ApiError);
  expect(await fetchBody(refusal, 404).then(read)).toEqual({ status: 404, body: refusal });
});
