import * as Sentry from '@sentry/node';
import { decode, onDecodeFailure, sentryReporter } from 'decode-utils';
import { eg } from 'util-en-garde';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { leaks, secret } from '../fixtures/leaks.js';
import { failureOf } from '../fixtures/outcomes.js';
import { ada, Person } from '../fixtures/people.js';
import { serveBody } from '../fixtures/server.js';

const events = [];
let remove;

beforeAll(() => {
  Sentry.init({
    dsn: 'http://key@127.0.0.1/1',
    integrations: [
      Sentry.linkedErrorsIntegration(),
      Sentry.extraErrorDataIntegration({ depth: 10 }),
    ],
    transport: () => ({
      async send([, items]) {
        for (const [{ type }, item] of items) if (type === 'event') events.push(item);
        return {};
      },
      flush: async () => true,
    }),
  });
  remove = onDecodeFailure(sentryReporter(Sentry));
});

afterAll(async () => {
  remove();
  await Sentry.close();
});

async function eventFor(schema, body, path = '') {
  // Sentry drops an event that equals the one before it.
  Sentry.captureMessage('between two failures');
  await Sentry.flush();
  events.length = 0;
  const error = await failureOf(fetch((await serveBody(body)) + path).then(decode(schema)));
  // As an application's own error handler would. It must not make a second event.
  Sentry.captureException(error);
  await Sentry.flush();
  expect(events).toHaveLength(1);
  return events[0];
}

it('sends one event, with the issues as strings', async () => {
  const event = await eventFor(eg.array(Person), [ada, { age: 'old' }], '/7?page=2');
  expect(event.exception.values).toMatchObject([{ type: 'ResponseDecodeError' }]);
  expect(event.tags['decode.status']).toBe('200');
  expect(event.extra).toEqual({
    url: expect.stringMatching(/\/people\/7$/),
    issues: [
      '[1].firstName: missing, expected string',
      expect.stringMatching(/^\[1\]\.age: expected .*number.*, received string$/),
    ],
  });
});

it('groups by the kind of failure, whatever the id in the URL or the row', async () => {
  const People = eg.array(Person);
  const first = await eventFor(People, [{ firstName: 1 }], '/1');
  const second = await eventFor(People, [ada, { firstName: 2 }], '/2');
  const other = await eventFor(People, [{ ...ada, age: '' }], '/1');
  expect(second.fingerprint).toEqual(first.fingerprint);
  expect(other.fingerprint).not.toEqual(first.fingerprint);
});

it('sends a body that is not JSON, with its linked cause', async () => {
  const event = await eventFor(Person, '{,}');
  expect(event.exception.values.map(({ type }) => type)).toEqual(['JsonSyntaxError', 'BodyError']);
  expect(event.fingerprint).toEqual(['decode-utils', 'BodyError', 'not_json']);
});

it('bounds the list of issues', async () => {
  const { extra } = await eventFor(eg.array(eg.string), Array(80).fill(0));
  expect(extra.issues).toHaveLength(51);
  expect(extra.issues.at(-1)).toBe('… and 30 more');
});

it.each(leaks)('sends no body value for %s', async (_, schema, body) => {
  const event = await eventFor(schema, body);
  expect(JSON.stringify(event).toLowerCase()).not.toContain(secret.slice(0, 8));
});

it('refuses what is not the Sentry SDK', () => {
  expect(() => sentryReporter(undefined)).toThrow("Sentry's captureException");
});
