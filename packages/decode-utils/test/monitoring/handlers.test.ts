import { decode, decodeByStatus, onDecodeFailure, resultOf } from 'decode-utils';
import { expect, it, onTestFinished, vi } from 'vitest';
import { failureOf, watchReports } from '../fixtures/outcomes.js';
import { ada, Person } from '../fixtures/people.js';
import { fetchBody, serveStart } from '../fixtures/server.js';

it.each([
  ['the wrong shape', '{}'],
  ['HTML', '<html>'],
  ['half a document', '{"a":'],
  ['bad bytes', Buffer.of(0xeb, 0x20)],
  ['half a character', Buffer.of(0x22, 0xeb)],
])('reports %s once, and throws the same error', async (_, body) => {
  const reports = watchReports();
  const error = await failureOf(fetchBody(body).then(decode(Person)));
  expect(reports).toHaveLength(1);
  expect(reports[0]).toBe(error);
});

it('reports nothing that is not a drift of the API', async () => {
  const reports = watchReports();
  await fetchBody(ada).then(decode(Person));
  await failureOf(fetchBody('<html>', 502).then(decode(Person)));
  await failureOf(fetchBody('<html>', 404).then(decodeByStatus({ 404: Person })));
  await failureOf(fetchBody({ success: false }).then(decode(resultOf(Person))));
  await failureOf(fetchBody(ada).then(decode(Person, { maxBytes: 1 })));
  await failureOf(fetch(await serveStart('{', { drop: true })).then(decode(Person)));
  expect(reports).toEqual([]);
});

it('reports the wrong shape under a listed error status', async () => {
  const reports = watchReports();
  await failureOf(fetchBody({}, 404).then(decodeByStatus({ 404: Person })));
  expect(reports).toMatchObject([{ status: 404 }]);
});

it('calls a handler once until its last registration is removed', async () => {
  const handler = vi.fn<() => undefined>();
  const removers = [onDecodeFailure(handler), onDecodeFailure(handler)];
  for (const remove of [() => {}, ...removers]) {
    remove();
    await failureOf(fetchBody({}).then(decode(Person)));
  }
  expect(handler).toHaveBeenCalledTimes(2);
});

it('lets onFailure stand in for the handlers', async () => {
  const reports = watchReports();
  const onFailure = vi.fn<() => undefined>();
  const error = await failureOf(fetchBody({}).then(decode(Person, { onFailure })));
  expect(onFailure.mock.calls).toEqual([[error]]);
  expect(reports).toEqual([]);
});

it.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', () => Promise.reject(new Error('down'))],
  ['never settles', () => new Promise(() => {})],
])('goes on past a handler that %s', async (_, handler) => {
  onTestFinished(onDecodeFailure(handler));
  const reports = watchReports();
  const error = await failureOf(fetchBody({}).then(decode(Person)));
  expect(error.name).toBe('ResponseDecodeError');
  expect(reports).toEqual([error]);
});

it('refuses a handler that is not a function, where a silent one would do harm', () => {
  expect(() => onDecodeFailure({})).toThrow('Expected the handler to be a function');
  expect(() => decode(Person, { onFailure: true })).toThrow('Expected onFailure to be a function');
});
