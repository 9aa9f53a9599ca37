import { inspect } from 'node:util';
import { decode, resultOf } from 'decode-utils';
import { eg, greaterThan } from 'util-en-garde';
import { expect, it } from 'vitest';
import { leaks, secret } from '../fixtures/leaks.js';
import { failureOf } from '../fixtures/outcomes.js';
import { Person } from '../fixtures/people.js';
import { fetchBody, serve, serveBody } from '../fixtures/server.js';

function expectNoSecret(error) {
  expect(error.status).toBeTypeOf('number');
  const shown = [error.stack, error.message, JSON.stringify(error), inspect(error, { depth: 20 })];
  expect(shown.join().toLowerCase()).not.toContain(secret.slice(0, 8));
}

it.each(leaks)('shows no body value for %s', async (_, schema, body) => {
  const url = await serveBody(body);
  expectNoSecret(await failureOf(fetch(`${url}?token=${secret}`).then(decode(schema))));
});

it('shows none in an HttpError', async () => {
  const response = fetchBody({ title: secret, status: 400 }, 400);
  const error = await failureOf(response.then(decode(Person)));
  expect(error.problem.title).toBe(secret);
  expectNoSecret(error);
});

it("shows none in an ApiError, beyond the API's errors", async () => {
  const response = fetchBody({
    success: false,
    errors: ['No'],
    result: secret,
    messages: [secret],
  });
  expectNoSecret(await failureOf(response.then(decode(resultOf(Person)))));
});

it("shows none from Node's HTTP parser", async () => {
  const url = await serve((response) => {
    response.write('[', () => setTimeout(() => response.socket.end(`oops ${secret}`), 20));
  });
  const error = await failureOf(fetch(url).then(decode(Person)));
  expect(error.reason).toBe('cut_off');
  expectNoSecret(error);
});

it('blanks the value in a custom message, and only where it stands alone', async () => {
  const Code = eg.string.check((text) => ({
    code: 'custom',
    message: `${text} is an unknown flag`,
  }));
  const error = await failureOf(fetchBody('"a"').then(decode(Code)));
  expect(error.issues).toMatchObject([{ message: '… is an unknown flag', value: 'a' }]);
});

it('leaves the limit in a built-in message, though the value equals it', async () => {
  const error = await failureOf(fetchBody('5').then(decode(eg.number.check(greaterThan(5)))));
  expect(error.issues).toMatchObject([
    { code: 'greater_than', message: expect.stringMatching('5') },
  ]);
});

it('blanks out a value that contains another, whole', async () => {
  const Quoting = eg.unknown.check((value) => ({ code: 'custom', message: JSON.stringify(value) }));
  const body = ['pin', `pin ${secret}`, null];
  const error = await failureOf(fetchBody(body).then(decode(Quoting)));
  expect(error.issues[0].message).toBe('["…","…",null]');
});
